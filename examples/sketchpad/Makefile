CFLAGS ?= -O2

plugin.so: plugin.c sketchpad.c sketchpad.h
	$(CC) $(CPPFLAGS) $(CFLAGS) -shared -fPIC plugin.c sketchpad.c -o $@
