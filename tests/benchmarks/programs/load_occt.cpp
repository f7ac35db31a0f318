// Loads OCCT's XCAF libraries for STEP and IGES, by being linked to them, and does nothing else.

int main() {}
