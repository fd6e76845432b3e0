// Preloaded into osmo-stp, to give its ASP "scp" the layer manager that libosmo-sigtran's clients use. That one
// sends ASP Active only after a Notify. osmo-stp 1.6 has no setting for it, and without it does not wait.
#define _GNU_SOURCE
#include <dlfcn.h>

void *osmo_ss7_instance_find(unsigned id);
void *osmo_ss7_asp_find_by_name(void *instance, const char *name);
int osmo_ss7_asp_use_default_lm(void *asp, int log_level);
int osmo_ss7_asp_restart(void *asp);

int vty_read_config_file(const char *name, void *user) {
  int (*read_config)(const char *, void *) = dlsym(RTLD_NEXT, "vty_read_config_file");
  int result = read_config(name, user);
  void *asp = osmo_ss7_asp_find_by_name(osmo_ss7_instance_find(0), "scp");
  osmo_ss7_asp_use_default_lm(asp, 1);
  osmo_ss7_asp_restart(asp);
  return result;
}
