//! expr as others use it: from the manual, in their own shells, and in public scripts.

mod embedding;
mod manual;
mod real_scripts;
