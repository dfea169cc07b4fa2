# Tests, checks and benchmarks; included by the Makefile. Each target installs the packages that it needs, and
# then starts make again, which only then can find them.
again = $(MAKE) --no-print-directory -j$(JOBS)

# The user's remembered layouts must not reach the scripts and fuzzers either.
test test-release fuzz bench: export XDG_CONFIG_HOME := /dev/null

# Each tests/FOLDER/test_NAME.c is a program; the folder's other files and tests/support are linked into it.
TEST_SRC := $(wildcard tests/*/test_*.c)
TESTS := $(patsubst %.c,$(BUILD)/%,$(TEST_SRC))
BENCH_TOOLS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*.c))
FUZZERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/fuzz_*.c))
helpers = $(call objects,$(filter-out $(TEST_SRC),$(wildcard $(1)*.c)))
OWN_LIBS := $(BUILD)/libsupport.a $(BUILD)/libpages.a $(BUILD)/libwindfit.a

$(BUILD)/libsupport.a: $(call helpers,tests/support/)

$(BENCH_TOOLS): %: %.o $(OWN_LIBS)
	$(link) $(call packages,--libs,netcdf) $(TEST_LIBS) $(APP_LIBS) $(LIB_LIBS)

$(FUZZERS): %: %.o $(call objects,$(filter-out tests/fuzz/fuzz_%,$(wildcard tests/fuzz/*.c))) $(BUILD)/libwindfit.a
	$(link) -fsanitize=fuzzer $(LIB_LIBS)

.SECONDEXPANSION:
$(TESTS): $(BUILD)/%: $(BUILD)/%.o $$(call helpers,$$(dir $$*)) $(OWN_LIBS)
	$(link) $(TEST_LIBS) $(APP_LIBS) $(LIB_LIBS)

# A locale with a decimal comma, which need not be installed.
$(BUILD)/locales/de_DE.UTF-8:
	@mkdir -p $(@D)
	@localedef -i de_DE -f UTF-8 $@

.PHONY: test test-programs run-tests sanitize test-release
test:
	@.ci/need build test
	@$(again) all test-programs
	@$(MAKE) --no-print-directory run-tests
	@MAKE='$(MAKE)' CC='$(CC)' tests/ship/install.sh $(BUILD)

test-programs: $(BUILD)/windfit $(TESTS) $(BUILD)/locales/de_DE.UTF-8

run-tests:
	@failed=; for program in $(TESTS); do \
		WINDFIT_BUILD=$(abspath $(BUILD)) $$program </dev/null || failed="$$failed $$program"; \
	done; [ -z "$$failed" ] || { echo "Failed:$$failed"; exit 1; }

# The old files go first, so that none outlives its view or report.
GOLDEN_TESTS := $(filter $(BUILD)/tests/golden/%,$(TESTS))
.PHONY: golden golden-programs
golden:
	@.ci/need build test
	@$(again) golden-programs
	@$(RM) tests/golden/reports/* tests/golden/screens/*
	@WINDFIT_RENEW_GOLDEN=1 $(MAKE) --no-print-directory TESTS='$(GOLDEN_TESTS)' run-tests

golden-programs: $(BUILD)/windfit $(GOLDEN_TESTS)

SANITIZERS := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
sanitize: export LSAN_OPTIONS := suppressions=$(CURDIR)/tests/lint/leaks.txt:print_suppressions=0
sanitize:
	@.ci/need build test
	@$(again) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZERS)' test-programs
	@WINDFIT_RANDOM_KEYS=20000 $(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize run-tests

test-release: dist deb
	@MAKE='$(MAKE)' tests/ship/release.sh $(BUILD) $(VERSION)

ALL_C := $(call sources,src tests)
ALL_H := $(sort $(shell find include src tests -name '*.h'))

.PHONY: lint lint-parts format
lint:
	@.ci/need build test lint
	@$(again) lint-parts

# The source alone is compiled with -Werror: by gcc, by clang, and for ARM.
lint-parts: $(addprefix tidy/,$(ALL_C))
	clang-format --dry-run -Werror $(ALL_C) $(ALL_H)
	tests/lint/layers.sh
	@printf '#include "%s"\n' $(filter src/%,$(ALL_H)) | $(CC) $(SOURCE_FLAGS) -I. -Werror -fsyntax-only -x c -
	@for page in $(MAN_PAGES); do ! groff -t -man -ww -z $$page 2>&1 | grep . || exit 1; done
	@for compiler in gcc clang aarch64-linux-gnu-gcc; do \
		echo "$$compiler -Werror"; \
		$(MAKE) -s --no-print-directory BUILD=$(BUILD)/strict-$$compiler CC=$$compiler \
			CFLAGS='-O2 -Werror -idirafter /usr/include' objects >/dev/null || exit 1; \
	done

.PHONY: objects
objects: $(call objects,$(LIB_SRC) $(PAGE_SRC) $(APP_SRC))

tidy/%:
	@said=$$(clang-tidy --quiet $* -- $(SOURCE_FLAGS) 2>&1) || { echo "$$said"; exit 1; }

format:
	clang-format -i $(ALL_C) $(ALL_H)

FUZZ_SECONDS ?= 60
.PHONY: fuzz fuzz-programs
fuzz:
	@.ci/need build fuzz
	@$(again) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp' fuzz-programs
	@for name in $(notdir $(FUZZERS)); do \
		mkdir -p $(BUILD)/fuzz/corpus/$$name && \
		$(BUILD)/fuzz/tests/fuzz/$$name -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=8192 \
			-artifact_prefix=$(BUILD)/fuzz/ $(BUILD)/fuzz/corpus/$$name tests/read/files tests/site/version-1 || exit 1; \
	done

fuzz-programs: $(FUZZERS)

.PHONY: bench bench-programs
bench:
	@.ci/need build test bench
	@$(again) bench-programs
	@tests/bench/run.sh $(BUILD)

bench-programs: $(BUILD)/windfit $(BENCH_TOOLS)
