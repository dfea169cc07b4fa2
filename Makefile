VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g

LIB_PKGS := gsl libarchive expat
APP_PKGS := ncursesw jansson
TEST_PKGS := cmocka vterm
pkg = $(shell pkg-config $(1) $(2) 2>/dev/null)

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
SOURCE_FLAGS := -std=c17 -D_GNU_SOURCE -DWF_VERSION='"$(VERSION)"' -Iinclude -Isrc -Itests \
	$(filter -I%,$(call pkg,--cflags,$(LIB_PKGS) $(APP_PKGS)))
ALL_CFLAGS = $(SOURCE_FLAGS) $(WARNINGS) -pthread -fPIC -fvisibility=hidden -fno-math-errno $(CPPFLAGS) $(CFLAGS)
LIB_LIBS := $(call pkg,--libs,$(LIB_PKGS)) -lcsv -lm -pthread
APP_LIBS := $(call pkg,--libs,$(APP_PKGS))
TEST_LIBS := $(call pkg,--libs,$(TEST_PKGS)) -lutil

sources = $(sort $(foreach d,$(1),$(wildcard $(d)/*.c $(d)/*/*.c)))
objects = $(patsubst %.c,$(BUILD)/%.o,$(1))
LIB_OBJ := $(call objects,$(call sources,src/core src/read))

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libwindfit.a: $(LIB_OBJ)
	$(RM) $@
	$(AR) rcs $@ $^

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
