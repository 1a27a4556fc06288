//! The routes and their handlers.

use crate::model::{Failure, Invalid, Missing, NewUser, Page, Patch, Profile, Summary, User};
use axum::extract::{Path, Query, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Json, Router};
use std::sync::{Arc, Mutex};
use structx::*;

type Users = Arc<Mutex<Vec<User>>>;

pub fn router() -> Router {
    Router::new()
        .route("/users", get(list).post(create))
        .route("/users/{id}", get(read).patch(update))
        .with_state(Users::default())
}

/// Any union of the service's failures becomes a reply under `?`.
struct Refusal(Failure);

impl<U: Into<Failure> + Union> From<U> for Refusal {
    fn from(failure: U) -> Self {
        Self(failure.into())
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let status = matchx!(&self.0 {
            NoSuchUser(_) => StatusCode::NOT_FOUND,
            EmptyName | BadEmail(_) => StatusCode::UNPROCESSABLE_ENTITY,
        });
        (status, Json(structx! { error: self.0 })).into_response()
    }
}

fn check(user: &Structx! { name: String, email: String, .. }) -> Result<(), Invalid> {
    match (user.name().is_empty(), user.email().contains('@')) {
        (true, _) => Err(Invalid::EmptyName),
        (_, false) => Err(Invalid::BadEmail(user.email().clone())),
        _ => Ok(()),
    }
}

fn find(users: &mut [User], id: u64) -> Result<&mut User, Missing> {
    users.iter_mut().find(|user| user.id == id).ok_or(enumx!(NoSuchUser(id)))
}

async fn create(
    State(users): State<Users>,
    Json(new): Json<NewUser>,
) -> Result<(StatusCode, Json<Profile>), Refusal> {
    check(&new)?;
    let mut users = users.lock().unwrap();
    let user = reshape!(User {
        id: users.len() as u64 + 1,
        credit: 10,
        signed_up_from: "in process".into(),
        ..new
    });
    let profile = cloned(&user).reshape();
    users.push(user);
    Ok((StatusCode::CREATED, Json(profile)))
}

async fn read(State(users): State<Users>, Path(id): Path<u64>) -> Result<Json<Profile>, Refusal> {
    Ok(Json(cloned(find(&mut users.lock().unwrap(), id)?).reshape()))
}

async fn list(State(users): State<Users>, Query(page): Query<Page>) -> Json<Vec<Summary>> {
    let users = users.lock().unwrap();
    let shown = users.iter().skip(page.skip.unwrap_or(0)).take(page.limit.unwrap_or(20));
    Json(shown.map(|user| cloned(user).reshape()).collect())
}

async fn update(
    State(users): State<Users>,
    Path(id): Path<u64>,
    Json(patch): Json<Patch>,
) -> Result<Json<Profile>, Refusal> {
    let mut users = users.lock().unwrap();
    let user = find(&mut users, id)?;
    // The patch goes on a draft, so that a refused one changes nothing.
    let mut draft: Profile = cloned(user).reshape();
    assign_nested(&mut draft, patch);
    check(&draft)?;
    assign(user, draft.clone());
    Ok(Json(draft))
}
