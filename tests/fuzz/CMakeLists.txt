gltfmat_add_program(fuzz_reader SOURCES reader.cpp LINK gltfmat::gltfmat)
set(flags -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzz_reader PRIVATE ${flags} -g -O1 -UNDEBUG)
target_link_options(fuzz_reader PRIVATE ${flags})
