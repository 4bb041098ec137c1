AC_INIT([ncrank], [1.0.0])
AC_CONFIG_SRCDIR([singular_lib/ncrank.lib])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h build_config.h:kernel/build_config.h.in])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Wno-portability])
AM_SILENT_RULES([yes])

# Flags that the user gives hold for every folder.
AS_IF([test -z "${CXXFLAGS+set}"], [CXXFLAGS=-O1; AC_SUBST([VECTORISE], [-O3]) AC_SUBST([GLUE], [-Og])])
AC_PROG_CXX
AC_LANG([C++])
AM_PROG_AR
LT_INIT([disable-static pic-only])

AC_COMPILE_IFELSE([AC_LANG_SOURCE([[static_assert(__clang__);]])], [ncrank_gcc=no], [ncrank_gcc=$GXX])
AM_CONDITIONAL([PRECOMPILE], [test "x$ncrank_gcc" = xyes])
# No unit needs half a gigabyte, and GCC is a little faster if it does not collect garbage.
AS_IF([test "x$ncrank_gcc" = xyes], [AC_SUBST([LARGE_HEAP], [--param=ggc-min-heapsize=524288])])

NCRANK_CHECK_REQUIRED
NCRANK_CHECK_ACCELERATORS
NCRANK_CHECK_DEVELOPMENT
NCRANK_INSTALL_DIRECTORIES

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [turn on compiler warnings, as errors])])
AS_IF([test "x$enable_werror" = xyes], [AC_SUBST([WARNINGS], ['-Wall -Wextra -Werror'])])

# Here, because automake would take the call apart.
AC_SUBST([SCRIPT_TESTS], ['$(call in_source,tests/singular/*/*.sing tests/shell/*.sh)'])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AC_MSG_NOTICE([ncrank $PACKAGE_VERSION
  OpenBLAS:         $ncrank_openblas
  M4RI and M4RIE:   $ncrank_m4rie
  GoogleTest:       $ncrank_gtest
  Google Benchmark: $ncrank_benchmark
  installs into:    $ncrank_destination])
