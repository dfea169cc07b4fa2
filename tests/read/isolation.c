/* Keeps the user's remembered layouts from the programs of this folder that have a main() of their own, as
 * runner.c does for the others. */
#include <stdlib.h>

__attribute__((constructor)) static void leave_the_users_layouts_alone(void)
{
    setenv("XDG_CONFIG_HOME", "/dev/null", 1);
}
