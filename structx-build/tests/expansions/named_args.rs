// #[named_args()] fn f(host: &str, #[default(80)] port: u16) { g(port) }

fn f(
    crate::__structx_registry::StructxOpt__host__port_opt {
        host,
        port: __given_port,
    }: crate::__structx_registry::StructxOpt__host__port_opt<&str, u16>,
) {
    let _ = &host;
    macro_rules! __unused_parameter {
        () => {
            let host = ();
        };
    }
    __unused_parameter!();
    let port: u16 = match __given_port {
        ::core::option::Option::Some(__given_port) => __given_port,
        _ => 80,
    };
    let _ = &port;
    match () {
        () => g(port),
    }
}
