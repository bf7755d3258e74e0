/* Finds RAVE's engine with only librave: linked, or loaded from the path LOAD as an emulator would.
 */
#include <RAVE.h>
#include <dlfcn.h>
#include <stddef.h>

int main(void)
{
#ifdef LOAD
    for (int round = 0; round < 2; round++) {
        void *library = dlopen(LOAD, RTLD_NOW);
        TQAEngine *(*first_engine)(const TQADevice *) = NULL;
        *(void **)&first_engine = library ? dlsym(library, "QADeviceGetFirstEngine") : NULL;
        if (!first_engine || !first_engine(NULL) || dlclose(library) != 0)
            return 1;
    }
    return 0;
#else
    return QADeviceGetFirstEngine(NULL) ? 0 : 1;
#endif
}
