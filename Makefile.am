ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -I$(top_srcdir) $(SINGULAR_CFLAGS) -DDYNAMIC_VERSION
AM_CXXFLAGS = -std=c++20 -pthread -fvisibility=hidden $(WARNINGS) $(LARGE_HEAP)

in_source = $(sort $(patsubst $(srcdir)/%,%,$(wildcard $(addprefix $(srcdir)/,$(1)))))
EXTRA_DIST = .clang-format .clang-tidy docs examples scripts \
  $(call in_source,kernel/*.h tests/*.h kernel/*/*.cc kernel/*/*.h kernel/module/*/*.cc kernel/module/*/*.h \
    benchmarks/*.cc benchmarks/*.h tests/data tests/run-script tests/fricas-sizes tests/shell/*.sh tests/shell/*.bash \
    tests/singular/*.lib tests/singular/*/*.sing tests/kernel/*.cc tests/kernel/*/*.cc tests/kernel/*/*.h \
    tests/kernel/module/*/*.cc)

# Leaves the file's date alone if it has that text already.
write_if_changed = $(MKDIR_P) $(@D); text=$$($(1)); { test -f $@ && test "$$text" = "$$(cat $@)"; } || echo "$$text" >$@
always:

# A unit includes the .cc files of the folders that its name joins with +, where - stands for /. Most of the
# time of a build would otherwise go into reading the same headers and optimising the same templates again.
# The files that the user names in APART are a unit of their own, which is quick to build again.
unit_folders = $(addprefix $(filter-out ./,$(dir $*)),$(subst -,/,$(subst +, ,$(notdir $*))))
unit_sources = $(if $(filter apart,$*),$(APART),$(filter-out $(APART),$(call in_source,$(unit_folders:=/*.cc))))
.PRECIOUS: units/%.cc
units/%.cc: always
	@$(call write_if_changed,for file in $(unit_sources); do echo "#include \"$$file\""; done)

# GCC finds a precompiled header beside the header itself.
if PRECOMPILE
precompiled = units/$(1)/precompiled.h.gch
including = $(if $(filter %.gch,$@),,-include units/$(1)/precompiled.h)
endif
precompiled_headers = $(wildcard $(addprefix $(srcdir)/kernel/,precompiled.h support/*.h linalg/*.h))
units/%/precompiled.h.gch: $(srcdir)/%/precompiled.h $(precompiled_headers) units/settings
	@$(MKDIR_P) $(@D) && echo '#include "$(abs_srcdir)/$*/precompiled.h"' >$(@:.gch=)
	$(AM_V_GEN)$(CXXCOMPILE) $(if $(filter kernel,$*),-fPIC -DPIC,-O0) -x c++-header $(@:.gch=) -o $@

# Configuring again builds nothing again, unless the flags or the versions of the compiler, FLINT, GMP or
# Singular have changed. The dates of installed headers do not show that.
units/settings: always
	@$(call write_if_changed,{ grep -E '^(CXX|CXXFLAGS|CPPFLAGS|SINGULAR_CFLAGS|WARNINGS) =' Makefile; cat config.h; \
	  echo '#include <flint/flint.h>' | $(CXX) $(configured_cppflags) -x c++ -E -dM -; } | cksum)
configured_cppflags := $(CPPFLAGS)

clean-local:
	find units \( -name '*.cc' -o -name 'precompiled.h*' -o -name settings \) -exec rm -f {} +

# The module. It takes Singular's symbols from the program that loads it.

noinst_LTLIBRARIES = libkernel.la ncrankmodule.la
# The slowest come first, so that the jobs of a parallel build end together.
nodist_libkernel_la_SOURCES = \
  units/kernel/linalg+fields.cc \
  units/kernel/support+polynomials+lifting+sparse.cc \
  units/kernel/freefield+structure+invariants.cc \
  units/kernel/formats/gap+qpa.cc \
  units/kernel/space+deterministic+rank.cc \
  units/kernel/coefficients+algebra+module-conversion.cc \
  units/kernel/quiver+stability.cc \
  units/kernel/module/calls+types+procedures.cc \
  units/apart.cc
libkernel_la_LIBADD = $(M4RIE_LIBS) -lbtf -lflint -lgmp

ncrankmodule_la_SOURCES =
nodist_EXTRA_ncrankmodule_la_SOURCES = link_as_cxx.cc
ncrankmodule_la_LIBADD = libkernel.la
ncrankmodule_la_LDFLAGS = -module -avoid-version -shared -shrext .so -rpath $(libdir)

# The loops on entries need the vectoriser. In the other folders it only slows the build. GCC 12
# crashes at -O3 on a header that was precompiled at -O1.
vector_units = units/kernel/linalg+fields.lo
glue_units = $(patsubst %,units/kernel/%.lo,freefield+structure+invariants qpa module/calls+types+procedures)
plain_units = $(filter-out $(vector_units),$(nodist_libkernel_la_SOURCES:.cc=.lo))
$(vector_units:%=%) $(plain_units:%=%): units/settings
$(vector_units): CXXFLAGS += $(VECTORISE)
$(glue_units): CXXFLAGS += $(if $(filter %.lo,$@),$(GLUE))
$(plain_units:%=%): $(call precompiled,kernel)
$(plain_units): CPPFLAGS += $(call including,kernel)

libraries = ncrank.lib freefield.lib quiverstab.lib
dist_noinst_DATA = $(addprefix singular_lib/,$(libraries))

# By hand, since libtool would add a .la file and a page of advice. Version 1.0 left such a file.
install-data-local: ncrankmodule.la
	@$(MKDIR_P) "$(DESTDIR)$(singularlibdir)" "$(DESTDIR)$(singularmoddir)"
	@$(INSTALL_DATA) $(addprefix $(srcdir)/,$(dist_noinst_DATA)) "$(DESTDIR)$(singularlibdir)"
	@$(INSTALL_PROGRAM) .libs/ncrankmodule.so "$(DESTDIR)$(singularmoddir)"
	@rm -f "$(DESTDIR)$(singularmoddir)/ncrankmodule.la"
	@$(SHELL) $(srcdir)/scripts/report-installation "$(SINGULAR)" "$(singularlibdir)" "$(singularmoddir)"

# Only folders that are left empty go.
uninstall-local:
	@for file in $(libraries); do rm -f "$(DESTDIR)$(singularlibdir)/$$file"; done
	@rm -f "$(DESTDIR)$(singularmoddir)/ncrankmodule.so" "$(DESTDIR)$(singularmoddir)/ncrankmodule.la"
	@for folder in "$(DESTDIR)$(singularlibdir)" "$(DESTDIR)$(singularmoddir)"; do \
	  rmdir "$$folder" "$$(dirname "$$folder")" 2>/dev/null || :; \
	done

# Tests

# The skyscraper data belongs to its authors and is not distributed. What uses it skips without it.
skyscraper_data = $${NCRANK_SKYSCRAPER:-$(abs_top_srcdir)/../shared/skyscraper}

TEST_EXTENSIONS = .sing .sh
SING_LOG_COMPILER = $(srcdir)/tests/run-script
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = \
  export SINGULAR="$(SINGULAR)" CXX="$(CXX)" NCRANK_SKYSCRAPER="$(skyscraper_data)"; \
  export NCRANK_SOURCE="$(abs_top_srcdir)" NCRANK_BUILD="$(abs_top_builddir)"; \
  export SINGULARPATH="$(abs_top_srcdir)/singular_lib:$(abs_top_builddir)/.libs:$(abs_top_srcdir)/tests/singular";
TESTS = $(check_PROGRAMS) $(SCRIPT_TESTS)

# Shared with the benchmarks.
common_tests = units/tests/kernel/common.$(OBJEXT)
test_libraries = libkernel.la $(SINGULAR_LIBS)

if HAVE_GTEST
check_PROGRAMS = tests/kernel_tests
nodist_tests_kernel_tests_SOURCES = \
  units/tests/kernel/quiver+stability+structure+invariants.cc \
  units/tests/kernel/space+deterministic+rank.cc \
  units/tests/kernel/support+linalg+fields+polynomials.cc \
  units/tests/kernel/lifting+sparse+coefficients+algebra.cc \
  units/tests/kernel/formats/gap+qpa.cc \
  units/tests/kernel/freefield.cc \
  units/tests/kernel/common.cc \
  units/tests/kernel/module/conversion.cc \
  units/tests/kernel.cc
tests_kernel_tests_LDADD = $(test_libraries) -lgtest -lcxsparse

# The tests themselves do little work.
test_units = $(filter-out $(common_tests),$(nodist_tests_kernel_tests_SOURCES:.cc=.$(OBJEXT)))
$(test_units:%=%): $(call precompiled,tests)
$(test_units): CXXFLAGS += -O0 $(call including,tests)

# One source file's own tests: make check-file FILE=kernel/space/wong.cc
own_tests = $(call in_source,tests/$(basename $(FILE))_test.cc)
own_scripts = $(call in_source,$(patsubst kernel/module/%,tests/singular/%*.sing,$(filter kernel/module/%,$(dir $(FILE)))))
check-file: all units/tests/kernel.$(OBJEXT) $(common_tests)
	@test -n "$(own_tests)$(own_scripts)" || { echo "FILE=$(FILE) has no tests of its own" >&2; exit 1; }
	@test -z "$(own_tests)" || { $(MKDIR_P) tests && \
	  $(CXXCOMPILE) -O0 -c $(srcdir)/$(own_tests) -o tests/one_file.$(OBJEXT) && \
	  $(LIBTOOL) --quiet --mode=link $(CXX) $(AM_CXXFLAGS) $(CXXFLAGS) $(LDFLAGS) -o tests/one_file \
	    tests/one_file.$(OBJEXT) units/tests/kernel.$(OBJEXT) $(common_tests) $(test_libraries) -lgtest -lcxsparse && \
	  { $(AM_TESTS_ENVIRONMENT) tests/one_file --gtest_brief=1; }; }
	@test -z "$(own_scripts)" || $(MAKE) check-TESTS check_PROGRAMS= TESTS="$(own_scripts)"
else
check-local check-file:
	@echo "The kernel's tests need GoogleTest (Debian package: libgtest-dev)." >&2; exit 1
endif
CLEANFILES = tests/one_file tests/one_file.$(OBJEXT)

# Benchmarks: make bench [BENCH_FLAGS=--benchmark_filter=ratio]

if HAVE_BENCHMARK
EXTRA_PROGRAMS = benchmarks/ncrank_bench
nodist_benchmarks_ncrank_bench_SOURCES = units/benchmarks.cc units/tests/kernel/common.cc
benchmarks_ncrank_bench_LDADD = $(test_libraries) -lbenchmark
CLEANFILES += $(EXTRA_PROGRAMS)

bench: all benchmarks/ncrank_bench
	@$(AM_TESTS_ENVIRONMENT) benchmarks/ncrank_bench $(BENCH_FLAGS)
else
bench:
	@echo "The benchmarks need Google Benchmark (Debian package: libbenchmark-dev)." >&2; exit 1
endif
.PHONY: always bench check-file
