use structx::*;
registry!();

mod bank {
    #[derive(Default, structx::Record)]
    pub struct Account {
        pub owner: String,
        balance: u64,
        #[record(skip)]
        pub pin: u16,
    }
}

fields! { trait Titled { owner: String, heading: String } }

fn title(_: &Structx! { heading: String, .. }) {}
fn money(_: &Structx! { balance: u64, .. }) {}
fn secret(_: &Structx! { pin: u16, .. }) {}
fn titled(_: impl Titled) {}

fn forward(account: &Structx! { owner: String, .. }) {
    title(account);
}

fn main() {
    let account = bank::Account::default();
    title(&account);
    money(&account);
    secret(&account);
    title(&7_u8);
}

fn bound(account: bank::Account) {
    titled(account);
}

fn object(account: &bank::Account) -> &dyn Titled {
    account
}
