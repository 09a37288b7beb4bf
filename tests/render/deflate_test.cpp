#include "harness/errors.hpp"
#include "harness/random.hpp"
#include "render/deflate.hpp"
#include "support/handle.hpp"

#include <doctest/doctest.h>
#include <libdeflate.h>

#include <utility>

namespace legible::render {
namespace {

using Bytes = std::vector<unsigned char>;

/// The size of the stream, which libdeflate must read back as the same bytes.
std::size_t checked_size(const Bytes& bytes, RowLayout layout) {
    const std::string stream = deflate_rows(bytes, layout, {});
    const Handle<libdeflate_decompressor, libdeflate_free_decompressor> reader(
        libdeflate_alloc_decompressor());
    Bytes read(bytes.size());
    std::size_t used = 0;
    REQUIRE(libdeflate_zlib_decompress_ex(reader.get(), stream.data(), stream.size(), read.data(),
                                          read.size(), &used, nullptr) == LIBDEFLATE_SUCCESS);
    CHECK(used == stream.size());
    CHECK((read == bytes));
    return stream.size();
}

/// Noise, and copies of every length from every distance, some beyond a match's reach.
Bytes repetitive_bytes(std::size_t size, testing::Random& random) {
    Bytes bytes;
    while (bytes.size() < size) {
        const std::size_t reach = std::min(bytes.size(), std::size_t{2} << random.below(17));
        const std::size_t back = reach == 0 || random.chance(0.4) ? 0 : 1 + random.below(reach);
        for (std::size_t left = 1 + random.below(back == 0 ? 20 : 400); left > 0; --left) {
            bytes.push_back(back == 0 ? static_cast<unsigned char>(random.below(256))
                                      : bytes[bytes.size() - back]);
        }
    }
    bytes.resize(size);
    return bytes;
}

TEST_CASE("deflated rows are read back the same, at any size") {
    testing::Random random(1);
    for (std::size_t size = 1; size < 700'000; size += 1 + size / 3) {
        checked_size(repetitive_bytes(size, random),
                     {3 + random.below(2), 4 + random.below(40'000)});
    }
    for (const std::size_t row_size : {32'767U, 32'768U, 32'769U}) {
        Bytes rows = repetitive_bytes(row_size, random);
        rows.resize(2 * row_size);
        std::copy_n(rows.begin(), row_size, rows.data() + row_size);
        checked_size(rows, {3, row_size});
    }
}

TEST_CASE("blank rows deflate to almost nothing, and noise hardly grows") {
    CHECK(checked_size(Bytes(1'000'000, 255), {3, 3'001}) < 1'500);
    testing::Random random(2);
    Bytes noise(100'000);
    std::ranges::generate(noise, [&] { return static_cast<unsigned char>(random.below(256)); });
    CHECK(checked_size(noise, {4, 401}) < 101'000);
}

TEST_CASE("bytes of very unequal frequency still get codes that Deflate allows") {
    // Each is as frequent as the two before, which gives the deepest tree. Noise keeps them from
    // forming matches.
    testing::Random random(3);
    Bytes bytes;
    std::size_t count = 1;
    std::size_t before = 1;
    for (unsigned char value = 0; value < 17; ++value) {
        for (std::size_t i = 0; i < count; ++i) {
            bytes.push_back(value);
            bytes.push_back(static_cast<unsigned char>(128 + random.below(128)));
        }
        before = std::exchange(count, count + before);
    }
    checked_size(bytes, {3, 40'000});
}

TEST_CASE("deflating answers a stop") {
    const std::stop_source source;
    source.request_stop();
    CHECK(testing::error_of([&] { return deflate_rows(Bytes(9), {}, source.get_token()); }) ==
          testing::mentions("cancelled"));
}

} // namespace
} // namespace legible::render
