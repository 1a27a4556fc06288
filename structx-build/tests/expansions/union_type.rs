// Enumx! { ..Failure, Io(Error) }

type Expansion = crate::__structx_registry::UnionSpread_846daec62cf3b9eb14a02fe0d7ad0c90_Enum<
    Failure,
    Error,
>;
