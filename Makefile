# Everything is built under $(BUILD). README.md describes the targets.
VERSION := 0.1.0
SOVERSION := 0
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
JOBS ?= $(shell nproc 2>/dev/null || echo 1)

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:

packages = $(shell $(PKG_CONFIG) $(1) $(2) 2>/dev/null)
LIB_PKGS := gsl libarchive expat nettle jansson libxml-2.0 zlib
APP_PKGS := ncursesw
# Not linked, but loaded on first use.
LOADED_PKGS := netcdf uchardet pangocairo cairo-pdf
TEST_PKGS := cmocka vterm

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wno-missing-braces
SOURCE_FLAGS := -std=c17 -fopenmp-simd -D_GNU_SOURCE -DWF_VERSION='"$(VERSION)"' -Iinclude -Isrc -Itests \
	$(filter -I%,$(call packages,--cflags,$(LIB_PKGS) $(APP_PKGS) $(LOADED_PKGS)))
ALL_CFLAGS = $(SOURCE_FLAGS) $(WARNINGS) -pthread -fPIC -fvisibility=hidden -fno-math-errno -ftree-vectorize \
	$(CPPFLAGS) $(CFLAGS)
LIB_LIBS := $(call packages,--libs,$(LIB_PKGS)) -lcsv -ldl -lm -pthread
APP_LIBS := $(call packages,--libs,$(APP_PKGS))
TEST_LIBS := $(call packages,--libs,$(TEST_PKGS)) -lutil

sources = $(sort $(shell find $(1) -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/%.o,$(1))
LIB_SRC := $(call sources,src/core src/read src/analysis src/api)
PAGE_SRC := $(call sources,src/chart src/figure src/view src/report)
APP_SRC := $(call sources,src/tui src/cli)

.PHONY: all
all: $(BUILD)/windfit $(BUILD)/libwindfit.a $(BUILD)/libwindfit.so.$(VERSION)

$(BUILD)/%.o: %.c | $(BUILD)/.libraries
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/.libraries:
	@$(PKG_CONFIG) --exists $(LIB_PKGS) $(APP_PKGS) $(LOADED_PKGS) || { .ci/need --list build; exit 1; }
	@mkdir -p $(@D) && touch $@

# The reader's words and publishers.
LIB_OBJECTS := $(call objects,$(LIB_SRC)) $(BUILD)/built_in/words.o $(BUILD)/built_in/publishers.o
$(BUILD)/built_in/words.c: data/reader/words $(sort $(wildcard data/reader/words/*.txt))
$(BUILD)/built_in/publishers.c: data/reader/publishers $(sort $(wildcard data/reader/publishers/*.txt))
$(BUILD)/built_in/words.c $(BUILD)/built_in/publishers.c: src/read/words/embed.sh
	@mkdir -p $(@D)
	@sh src/read/words/embed.sh wf_built_in_$(basename $(@F)) $(filter %.txt,$^) >$@

$(BUILD)/built_in/%.o: $(BUILD)/built_in/%.c src/read/words/entries.h | $(BUILD)/.libraries
	@echo "  CC  $<"
	@$(CC) $(ALL_CFLAGS) -c $< -o $@

$(BUILD)/libwindfit.a: $(LIB_OBJECTS)
$(BUILD)/libpages.a: $(call objects,$(PAGE_SRC))
$(BUILD)/%.a:
	@echo "  AR  $@"
	@$(RM) $@
	@$(AR) qcs $@ $^

link = @echo "  LD  $@"; $(CC) $(CFLAGS) $(LDFLAGS) -Wl,--as-needed -o $@ $^

$(BUILD)/libwindfit.so.$(VERSION): $(LIB_OBJECTS)
	$(link) -shared -Wl,-soname,libwindfit.so.$(SOVERSION) $(LIB_LIBS)

$(BUILD)/windfit: $(call objects,$(APP_SRC)) $(BUILD)/libpages.a $(BUILD)/libwindfit.a
	$(link) $(APP_LIBS) $(LIB_LIBS)

# Only this and the targets of tests/tests.mk install packages.
.PHONY: run
FILE ?= data/highland.csv
run:
	@.ci/need build
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/windfit
	@$(BUILD)/windfit $(if $(wildcard $(FILE)),$(FILE),"$(FILE)")

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
SHARE = $(DESTDIR)$(PREFIX)/share
DATA_FILES := $(patsubst data/%,%,$(wildcard data/*.* data/reader/*/*.txt))
MAN_PAGES :=  $(wildcard man/*.[1-9])
man_path = $(SHARE)/man/man$(subst .,,$(suffix $(1)))/$(notdir $(1))

# The program finds its samples in ../share/windfit from itself.
.PHONY: install uninstall
install: all
	install -D -m 755 $(BUILD)/windfit "$(DESTDIR)$(PREFIX)/bin/windfit"
	install -D -m 644 -t "$(DESTDIR)$(LIBDIR)" $(BUILD)/libwindfit.a $(BUILD)/libwindfit.so.$(VERSION)
	ln -sf libwindfit.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/libwindfit.so.$(SOVERSION)"
	ln -sf libwindfit.so.$(SOVERSION) "$(DESTDIR)$(LIBDIR)/libwindfit.so"
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/include/windfit" include/windfit/*.h
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' src/api/windfit.pc.in | \
		install -D -m 644 /dev/stdin "$(DESTDIR)$(LIBDIR)/pkgconfig/windfit.pc"
	$(foreach file,$(DATA_FILES),install -D -m 644 data/$(file) "$(SHARE)/windfit/$(file)" &&) true
	install -D -m 644 src/cli/windfit.bash "$(SHARE)/bash-completion/completions/windfit"
	$(foreach page,$(MAN_PAGES),install -D -m 644 $(page) "$(call man_path,$(page))" &&) true

uninstall:
	$(RM) "$(DESTDIR)$(PREFIX)/bin/windfit" "$(DESTDIR)$(LIBDIR)/pkgconfig/windfit.pc" \
		$(foreach ending,a so so.$(SOVERSION) so.$(VERSION),"$(DESTDIR)$(LIBDIR)/libwindfit.$(ending)") \
		$(foreach file,$(wildcard include/windfit/*.h),"$(DESTDIR)$(PREFIX)/$(file)") \
		$(foreach file,$(DATA_FILES),"$(SHARE)/windfit/$(file)") \
		$(foreach page,$(MAN_PAGES),"$(call man_path,$(page))") "$(SHARE)/bash-completion/completions/windfit"
	rmdir "$(DESTDIR)$(PREFIX)/include/windfit" \
		$(foreach folder,reader/words reader/publishers reader,"$(SHARE)/windfit/$(folder)") "$(SHARE)/windfit" 2>/dev/null || true

.PHONY: dist deb
dist:
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/windfit-$(VERSION).tar.gz --sort=name --owner=0 --group=0 --transform 's|^|windfit-$(VERSION)/|' \
		Makefile README.md src include tests data man .ci .clang-format .clang-tidy

deb:
	@.ci/need build deb
	@$(MAKE) --no-print-directory -j$(JOBS) all
	@MAKE='$(MAKE)' .ci/deb $(BUILD) $(VERSION)

.PHONY: clean
clean:
	$(RM) -r $(BUILD)

include tests/tests.mk

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
