# Everything is built under $(BUILD). README.md describes the targets.
VERSION := 0.1.0
SOVERSION := 0
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:

packages = $(shell $(PKG_CONFIG) $(1) $(2) 2>/dev/null)
LIB_PKGS := gsl libarchive expat
APP_PKGS := ncursesw jansson
TEST_PKGS := cmocka vterm

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wno-missing-braces
SOURCE_FLAGS := -std=c17 -D_GNU_SOURCE -DWF_VERSION='"$(VERSION)"' -Iinclude -Isrc -Itests \
	$(filter -I%,$(call packages,--cflags,$(LIB_PKGS) $(APP_PKGS)))
ALL_CFLAGS = $(SOURCE_FLAGS) $(WARNINGS) -pthread -fPIC -fvisibility=hidden -fno-math-errno $(CPPFLAGS) $(CFLAGS)
LIB_LIBS := $(call packages,--libs,$(LIB_PKGS)) -lcsv -lm -pthread
APP_LIBS := $(call packages,--libs,$(APP_PKGS))
TEST_LIBS := $(call packages,--libs,$(TEST_PKGS)) -lutil

sources = $(sort $(foreach folder,$(1),$(wildcard $(folder)/*.c $(folder)/*/*.c)))
objects = $(patsubst %.c,$(BUILD)/%.o,$(1))
LIB_SRC := $(call sources,src/core src/read src/api)
PAGE_SRC := $(call sources,src/chart src/view src/report)
APP_SRC := $(call sources,src/tui src/cli)

.PHONY: all
all: $(BUILD)/windfit $(BUILD)/libwindfit.a $(BUILD)/libwindfit.so.$(VERSION)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libwindfit.a: $(call objects,$(LIB_SRC))
$(BUILD)/libpages.a: $(call objects,$(PAGE_SRC))
$(BUILD)/%.a:
	@echo "  AR  $@"
	@$(RM) $@
	@$(AR) qcs $@ $^

link = @echo "  LD  $@"; $(CC) $(CFLAGS) $(LDFLAGS) -Wl,--as-needed -o $@ $^

$(BUILD)/libwindfit.so.$(VERSION): $(call objects,$(LIB_SRC))
	$(link) -shared -Wl,-soname,libwindfit.so.$(SOVERSION) $(LIB_LIBS)

$(BUILD)/windfit: $(call objects,$(APP_SRC)) $(BUILD)/libpages.a $(BUILD)/libwindfit.a
	$(link) $(APP_LIBS) $(LIB_LIBS)

# Each tests/FOLDER/test_NAME.c is a program; the folder's other files and tests/support are linked into it.
TEST_SRC := $(wildcard tests/*/test_*.c)
TESTS := $(patsubst %.c,$(BUILD)/%,$(TEST_SRC))
helpers = $(call objects,$(filter-out $(TEST_SRC),$(wildcard $(1)*.c)))

$(BUILD)/libsupport.a: $(call helpers,tests/support/)

.SECONDEXPANSION:
$(TESTS): $(BUILD)/%: $(BUILD)/%.o $$(call helpers,$$(dir $$*)) $(BUILD)/libsupport.a $(BUILD)/libpages.a $(BUILD)/libwindfit.a
	$(link) $(TEST_LIBS) $(APP_LIBS) $(LIB_LIBS)

.PHONY: clean
clean:
	$(RM) -r $(BUILD)

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
