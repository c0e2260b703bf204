/* Puts the code and data of a usual call together. Most of the program's own time goes to page
   faults, and the kernel maps 64 KB of code for each, or 4 KB of data. A pattern that no longer
   matches costs only speed. Profile the stripped program too: there, zig's names start with ".L". */
SECTIONS {
    .text.rare : {
        *(.text.*advice* .text.*explain* .text.*dashu* .text.*backtrace* .text.*gimli*)
        *(.text.*11long_digits* .text.*11run_classic4fail* .text.*6locale7message* .text.*5regex5reach*)
        *(.text.*12search_again* .text.*5place10as_started* .text.*fmt..Debug*)
    }
    .text.usual : ALIGN(65536) {
        /* The C library */
        *crt1.o(.text) *__set_thread_area.o(.text)
        *(.text.main .text._start* .text.__*lib* .text.libc_* .text.*_init_t* .text.__init* .text.__copy_tls)
        *(.text.mem* .text.*compiler_rt.*[mM]em* .text.*compiler_rt.bcmp .text.*compiler_rt.strlen .text.*c.string.str[cn]*)
        *(.text.getenv .text.write .text.*[eE]xit .text.*syscall* .text.sccp)
        *(.init) *(.fini) *(.plt .text.dummy* .text.*_ofl_* .text.__*lock .text.close_file .text.__errno_location)
        /* Any call */
        *(.text.*___rust_*alloc* .text.*11finish_grow* .text.*8grow_one* .text.*8try_push* .text.*6getenv* .text.*7__var_os*)
        *(.text.*expr..program..* .text.*husky_expr6memory* .text.*husky_expr5value[67]* .text.*opens_assignment*)
        *(.text.*husky_expr7command[3467]* .text.*husky_expr7command11run_classic* .text.*ptr*husky_expr..command..call*)
        *(.text.*husky_expr7classic[479]* .text.*ptr*husky_expr..classic..* .text.*husky_expr6locale*)
        /* A match */
        *(.text.*husky_expr5regex* .text.*ptr*husky_expr..regex..*)
        /* Handing on */
        *(.text.*4expr7program* .text.*3env* .text.*3std4path* .text.*3sys2fs* .text.*5c_str*)
        *(.text.*stat .text.*fstatat* .text.*readlink* .text.*execv* .text.*getauxval .text.*8try_init* .text.*11locale_name* .text.*ptr*io*Error*)
        /* The function, and Husky */
        *(.text.*memchr* .text.*7raw_vec* .text.*9write_all* .text.*8smallvec* .text.*TryPush*)
        *(.text.*4core3str* .text.*4core3fmt5write* .text.*5alloc3fmt* .text.*5btree*)
        *(.text.*husky_expr* .text.*lalrpop*)
    }
}
INSERT BEFORE .text;

/* Beside the program's headers, which are read anyway. */
SECTIONS {
    .rodata.usual : { *(.rodata.str* .rodata.cst* .rodata..Lswitch* .rodata.main .rodata.*husky_expr*) }
}
INSERT BEFORE .rodata;

/* The kernel writes to the page where .data ends, so what follows it there costs no fault. */
SECTIONS {
    .data.rare : ALIGN(4096) { *(.data.*gimli*) . = ALIGN(4096); }
}
INSERT BEFORE .data;
SECTIONS {
    .bss.large : { *(.bss.*9ALLOCATOR*) *(.bss.*heap.* .bss.*_initialBuffer*) }
}
INSERT AFTER .bss;
