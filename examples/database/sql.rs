//! One `insert`, one `update` and one `select`, for any record.

use rusqlite::types::FromSql;
use rusqlite::{Connection, Error, Result, Row, ToSql};
use structx::each::{self, FieldNames, MadeBy, Make, Visit, VisitedBy};

/// The fields of a record that are present, with their values as parameters.
#[derive(Default)]
pub struct Columns<'a> {
    names: Vec<String>,
    values: Vec<&'a dyn ToSql>,
}

impl<'a, T: ToSql> Visit<'a, T> for Columns<'a> {
    fn visit(&mut self, name: &'static str, value: &'a T) {
        self.names.push(quoted(name));
        self.values.push(value);
    }
}

impl<'a> Columns<'a> {
    fn of(record: &'a impl VisitedBy<'a, Self>) -> Self {
        let mut columns = Self::default();
        each::visit(record, &mut columns);
        columns
    }

    /// `name = ?` for each column, or with another operator.
    fn joined(&self, operator: &str, separator: &str) -> String {
        let pairs: Vec<String> =
            self.names.iter().map(|name| format!("{name} {operator} ?")).collect();
        pairs.join(separator)
    }

    /// A condition that holds where every column has its value. `IS` lets `None` match `NULL`.
    fn condition(&self) -> String {
        if self.names.is_empty() { "TRUE".into() } else { self.joined("IS", " AND ") }
    }
}

/// Gives each field the column of its name.
pub struct Cells<'a, 'b>(&'a Row<'b>);

impl<T: FromSql> Make<T> for Cells<'_, '_> {
    type Error = Error;

    fn make(&mut self, name: &'static str) -> Result<T> {
        self.0.get(name)
    }
}

/// With double quotes, SQLite would take the name of a missing column for a string.
fn quoted(name: &str) -> String {
    format!("`{}`", name.replace('`', "``"))
}

/// Returns the new row's id. An absent field gets its column's default.
pub fn insert<'a>(
    database: &Connection,
    table: &str,
    row: &'a impl VisitedBy<'a, Columns<'a>>,
) -> Result<i64> {
    let Columns { names, values } = Columns::of(row);
    let contents = if names.is_empty() {
        "DEFAULT VALUES".into()
    } else {
        format!("({}) VALUES ({})", names.join(", "), vec!["?"; names.len()].join(", "))
    };
    database.prepare(&format!("INSERT INTO {} {contents}", quoted(table)))?.insert(&*values)
}

/// Writes the fields that are present in `patch` to the rows that match `filter`. Returns how many rows that were.
pub fn update<'a>(
    database: &Connection,
    table: &str,
    filter: &'a impl VisitedBy<'a, Columns<'a>>,
    patch: &'a impl VisitedBy<'a, Columns<'a>>,
) -> Result<usize> {
    let filter = Columns::of(filter);
    let patch = Columns::of(patch);
    if patch.names.is_empty() {
        return Ok(0);
    }
    let statement = format!(
        "UPDATE {} SET {} WHERE {}",
        quoted(table),
        patch.joined("=", ", "),
        filter.condition()
    );
    database.execute(&statement, &*[patch.values, filter.values].concat())
}

/// Reads the columns that `R` names, from the rows that match `filter`.
pub fn select<'a, R>(
    database: &Connection,
    table: &str,
    filter: &'a impl VisitedBy<'a, Columns<'a>>,
) -> Result<Vec<R>>
where
    R: FieldNames + for<'row, 'statement> MadeBy<Cells<'row, 'statement>, Error>,
{
    let filter = Columns::of(filter);
    let names: Vec<String> = each::names::<R>().map(quoted).collect();
    let query = format!(
        "SELECT {} FROM {} WHERE {} ORDER BY rowid",
        names.join(", "),
        quoted(table),
        filter.condition()
    );
    let mut statement = database.prepare(&query)?;
    let rows = statement.query_map(&*filter.values, |row| each::make(&mut Cells(row)))?;
    rows.collect()
}
