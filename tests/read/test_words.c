/* The built-in word files. The publishers' files are checked in test_publishers.c. */
#include "read/words/entries.h"
#include "read/words/vocabulary.h"
#include "support/expect.h"

#define NAME_OF(name) #name,

/* What the words have between them, as the reader finds it by looking each one up. */
static wf_sense all_senses(void)
{
    wf_sense all = {0};
    for (const wf_built_in *file = wf_built_in_words; file->name; file++) {
        wf_data_entry entry;
        for (wf_cell text = wf_built_in_text(file), word; wf_next_entry(&text, &entry);)
            while (entry.kind == WF_ENTRY_PAIR && wf_next_item(&entry.value, ' ', &word)) {
                all.ideas |= wf_look_up(word)->ideas;
                for (wf_list list = 0; list < WF_LISTS; list++)
                    all.lists[list / 64] |= (uint64_t)wf_is_listed(word, list) << list % 64;
            }
    }
    return all;
}

TEST(the_files_have_no_fault)
{
    wf_error error;
    if (wf_check_words(&error) != WF_OK)
        fail_msg("%s", error.message);
}

TEST(every_list_has_words)
{
    static const char *const names[] = {WF_LIST_LIST(NAME_OF)};
    const wf_sense all = all_senses();
    for (wf_list list = 0; list < WF_LISTS; list++)
        if (!wf_sense_in(&all, list))
            fail_msg("no word is on the list %s", names[list]);
}

TEST(every_idea_has_words)
{
    static const char *const names[] = {WF_IDEA_LIST(NAME_OF)};
    const wf_sense all = all_senses();
    for (size_t idea = 0; idea < WF_COUNT(names); idea++)
        if (!(all.ideas >> idea & 1))
            fail_msg("no word has the idea %s", names[idea]);
}

/* A longer word would be cut short in the index, and match nothing. */
TEST(every_word_fits_the_index)
{
    for (const wf_built_in *file = wf_built_in_words; file->name; file++) {
        wf_data_entry entry;
        for (wf_cell text = wf_built_in_text(file), word; wf_next_entry(&text, &entry);)
            while (entry.kind == WF_ENTRY_PAIR && wf_next_item(&entry.value, ' ', &word))
                if (word.size >= WF_MAX_WORD_BYTES)
                    fail_msg("%s: '%.*s' is too long", file->name, (int)word.size, word.text);
    }
}

TEST(a_text_is_found_by_its_second_byte_only_within_the_cell)
{
    const char *text = "2021-03 -4 - 5 - 6";
    assert_ptr_equal(wf_find_by_second(wf_cell_of(text), " - "), text + 10);
    assert_ptr_equal(wf_find_by_second((wf_cell){text + 10, 3}, " - "), text + 10);
    assert_null(wf_find_by_second((wf_cell){text, 12}, " - "));
    assert_null(wf_find_by_second((wf_cell){text + 11, 3}, " - "));
    assert_null(wf_find_by_second((wf_cell){text, 0}, " - "));
}

TEST(a_faulty_line_is_named_and_those_before_it_are_learnt)
{
    const wf_cell body = wf_cell_of("wind = qwibble\n# A remark.\nwindiness = qwobble\n");
    const char *line = NULL;
    wf_error error;
    assert_int_equal(wf_learn_words(wf_cell_of("words"), body, &line, &error), WF_ERR_FORMAT);
    assert_contains(error.message, "'windiness' is no meaning");
    assert_int_equal(wf_line_number(body, line), 3);
    assert_int_equal(wf_look_up(wf_cell_of("qwibble"))->ideas, WF_ON(WIND));
    assert_false(wf_look_up(wf_cell_of("qwobble"))->known);
}
