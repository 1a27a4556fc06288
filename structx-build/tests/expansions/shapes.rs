// shapes! { { a, b? }, { Empty, Bad(_) } }

