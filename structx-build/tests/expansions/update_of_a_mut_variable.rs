// structx! { log: job.log.next(), ..job }

fn expansion() {
    {
        let __type0 = crate::__structx_registry::rt::Target::of(&job.log);
        let __value0;
        let __check0 = crate::__structx_registry::rt::CopyCheck::<(), ()>::NEW
            .and(&job.log)
            .asked(0);
        crate::__structx_registry::rt::Target::NEW
            .after(
                ((__value0 = __type0.coerce(job.log.next()),), ()).1,
                if __check0.is_copy() {
                    __check0.if_copy();
                    let mut __copy = job;
                    let _ = (__copy.log = __value0,);
                    __copy
                } else {
                    __check0.otherwise();
                    let _ = (job.log = __value0,);
                    job
                },
            )
    }
}
