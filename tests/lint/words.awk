# The words that files use are data. This fails on each string of the reader's code that has a letter, unless it is a
# sentence, an argument of one of the calls below, which compare nothing with a file's text, or in keywords.txt.
# Its arguments are keywords.txt and then every source and header of src/read.
BEGIN {
    split("wf_fail wf_error_set wf_notes_add wf_format wf_append wf_copy wf_plural fprintf snprintf asprintf " \
          "fputs wf_system_failure wf_book_damaged damaged wf_csv_fact wf_csv_cell put_measure wf_json_put add_array spell " \
          "wf_unit_called getenv dlopen dlsym fopen fdopen iconv_open _Static_assert", names, " ")
    for (i in names)
        writes[names[i]] = 1
}

function judge(text,    letters, path) {
    letters = text
    gsub(/\\x[0-9A-F][0-9A-F]|\\.|%s/, "", letters)
    if (letters !~ /[A-Za-z]/ || callers[depth] in writes || text ~ /^[A-Z].* .*\.$/)
        return
    gsub(/^ +| +$/, "", text)
    split(FILENAME, path, "/")
    if ((path[3] ": " text) in uses) {
        uses[path[3] ": " text]++
    } else {
        print FILENAME ":" string_line ": \"" text "\" belongs in data/reader/words, or else in " ARGV[1] "."
        failed = 1
    }
}

FILENAME == ARGV[1] {
    if (/^[a-z]/)
        for (i = split(substr($0, length($1) + 2), keywords, / \| /); i > 0; i--)
            uses[$1 " " keywords[i]] = 0
    next
}

/^#include/ { next }
{
    for (rest = $0; rest != ""; rest = substr(rest, RLENGTH + 1)) {
        if (in_comment) {
            in_comment = !match(rest, /^([^*]|\*+[^*\/])*\*+\//)
            if (in_comment)
                break
        } else if (match(rest, /^\/\*/)) {
            in_comment = 1
        } else if (match(rest, /^"([^"\\]|\\.)*"/)) {
            # Strings that follow one another are one.
            string_line = string == "" ? FNR : string_line
            string = string substr(rest, 2, RLENGTH - 2)
        } else if (!match(rest, /^[ \\]+/)) {
            if (string != "")
                judge(string)
            string = ""
            match(rest, /^('([^'\\]|\\.)*'|[A-Za-z0-9_]+|.)/)
            token = substr(rest, 1, RLENGTH)
            if (token == "(")
                callers[depth + 1] = previous ~ /^[A-Za-z_]/ ? previous : callers[depth]
            depth += (token == "(") - (token == ")")
            previous = token
        }
    }
}

END {
    for (keyword in uses)
        if (!uses[keyword]) {
            print ARGV[1] ": the code no longer has " keyword
            failed = 1
        }
    exit failed
}
