// c_struct! { #[repr(C)] pub struct Event { pub kind: u8, union { pub key: u32 } } }

#[repr(C)]
pub struct Event {
    pub kind: u8,
    /// An unnamed union in `Event`.
    pub unnamed_0: EventUnnamed0,
}
const _: () = {
    #[repr(C)]
    struct __Field(u8, ::core::primitive::u8);
    #[deny(improper_ctypes_definitions)]
    extern "C" fn __has_a_c_layout(_: __Field) {}
};
const _: () = {
    #[repr(C)]
    struct __Field(u32, ::core::primitive::u8);
    #[deny(improper_ctypes_definitions)]
    extern "C" fn __has_a_c_layout(_: __Field) {}
};
/// An unnamed union in `Event`.
#[repr(C)]
pub union EventUnnamed0 {
    pub key: u32,
}
impl Event {
    /** Borrows `key`.

 # Safety

 The union must hold a valid value of this field.*/
    #[inline]
    pub const unsafe fn key(&self) -> &u32 {
        unsafe { &self.unnamed_0.key }
    }
    /** Borrows `key` mutably.

 # Safety

 The union must hold a valid value of this field.*/
    #[inline]
    pub const unsafe fn key_mut(&mut self) -> &mut u32 {
        unsafe { &mut self.unnamed_0.key }
    }
    /// Sets `key`.
    #[inline]
    pub fn set_key(&mut self, value: u32) {
        self.unnamed_0.key = value;
    }
}
