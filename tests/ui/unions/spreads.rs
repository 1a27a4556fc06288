use structx::*;
registry!();

type Narrow = Enumx! { Code(u8), Empty };
type Wide = Enumx! { Code(u16), Late };
type Both = Enumx! { ..Narrow, ..Wide };

type ReadError = Enumx! {
    TheFileCouldNotBeOpened(u8), TheFileCouldNotBeLocked(u8), TheHeaderHasAnotherVersion(u8),
    TheChecksumDoesNotMatch(u8), ThePageIsCutShort(u8), TheIndexIsOutOfDate(u8),
    TheJournalHoldsAnUnfinishedWrite(u8), TheLastPageNamesOneAfterIt(u8),
    TheFreeListHoldsAPageInUse(u8), TheKeysOfAPageAreOutOfOrder(u8), Zero,
};
type WriteError = Enumx! { ..ReadError - { Zero }, Zone };

fn pass_on(error: ReadError) -> WriteError {
    error
}

fn main() {}

type Either<T> = Enumx! { Clash(T), Neither };

fn of_a_generic_base(_: Enumx! { ..Either<u8>, ..Either<u16> }) {}
