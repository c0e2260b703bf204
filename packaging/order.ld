/* Puts the code of a usual call together. Most of the release's own time goes to page faults, and
   the kernel maps 64 KB of code for each. A pattern that no longer matches costs only speed. */
SECTIONS {
    .text.rare : { *(.text.*advice* .text.*explain* .text.*dashu* .text.*backtrace* .text.*gimli*) }
    .text.usual : ALIGN(65536) {
        *crt1.o(.text)
        *(.text.main .text._start* .text.__*lib* .text.libc_* .text.__init* .text.__copy_tls .text.__set_thread_area)
        *(.text.mem* .text.*fastMem* .text.bcmp .text.str[cln]* .text.getenv .text.write .text.*exit .text.*syscall* .text.sccp)
        *(.init .fini .text.dummy* .text.*_ofl_* .text.__*lock .text.close_file .text.__errno_location)
        *(.text.*memchr* .text.*___rust_*alloc* .text.*7raw_vec* .text.*3env* .text.*9write_all* .text.*8smallvec* .text.*TryPush*)
        *(.text.*4expr7program* .text.*expr..program..* .text.*husky_expr6memory* .text.*husky_expr5value[67]*)
        *(.text.*husky_expr7command[3467]* .text.*husky_expr7command11run_classic* .text.*husky_expr..command..call*)
        *(.text.*husky_expr7classic[479]* .text.*husky_expr..classic..* .text.*opens_assignment*)
        *(.text.*husky_expr5regex* .text.*husky_expr..regex..* .text.*husky_expr6locale*)
        *(.text.*3std4path* .text.*3sys2fs* .text.*5c_str* .text.*stat .text.fstatat* .text.readlink .text.execv*)
        *(.text.*4core3str* .text.*4core3fmt5write* .text.*5alloc3fmt* .text.*5btree*)
        *(.text.*husky_expr* .text.*lalrpop*)
    }
}
INSERT BEFORE .text;
