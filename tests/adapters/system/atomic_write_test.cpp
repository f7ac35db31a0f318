#include "system/atomic_write.hpp"

#include <bezkit/error.hpp>

#include <boost/test/unit_test.hpp>

#include <csignal>

#include "support/files.hpp"
#include "system/process_pool.hpp"

namespace bezkit::system::detail {
namespace {

namespace fs = std::filesystem;

void write_new(const fs::path& file) {
    write_atomically(file, [](std::ostream& out) { out << "new"; });
}

auto count_files(const fs::path& folder) {
    return std::distance(fs::directory_iterator(folder), {});
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(atomic_write, test::Scratch)

BOOST_AUTO_TEST_CASE(a_replaced_file_keeps_its_permissions_and_links) {
    const fs::path file = write("file", "old");
    fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("file", *this / "link");
    write_new(*this / "link");
    BOOST_TEST(test::read_text(file) == "new");
    BOOST_TEST(fs::is_symlink(*this / "link"));
    BOOST_CHECK(fs::status(file).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    BOOST_TEST(count_files(folder()) == 2);
}

BOOST_AUTO_TEST_CASE(a_failure_leaves_the_old_file_and_nothing_else) {
    const fs::path file = write("file", "old");
    const auto fail_half_way = [](std::ostream& out) {
        out << "half" << std::flush;
        throw Undefined("no more");
    };
    BOOST_CHECK_THROW(write_atomically(file, fail_half_way), Undefined);
    BOOST_CHECK_THROW(
        write_atomically(file, [](std::ostream& out) { out.setstate(std::ios::badbit); }),
        FileError);
    BOOST_TEST(test::read_text(file) == "old");
    BOOST_TEST(count_files(folder()) == 1);
}

BOOST_AUTO_TEST_CASE(a_killed_writer_leaves_the_old_file_and_stops_no_other) {
    const std::vector<fs::path> files{write("a", "old"), write("b", "old"), write("c", "old")};
    const auto task = [&](std::size_t i) {
        write_atomically(files[i], [&](std::ostream& out) {
            out << "new" << std::flush;
            if (i == 1) std::raise(SIGKILL);
        });
        return std::string("done");
    };
    std::vector<std::string> replies(3);
    run_in_processes({0, 1, 2}, 1, task,
                     [&](std::size_t i, const Reply& reply) { replies[i] = reply.text; });
    BOOST_TEST(replies == (std::vector<std::string>{"done", "Killed", "done"}));
    BOOST_TEST(test::read_text(files[1]) == "old");
    BOOST_TEST(test::read_text(files[2]) == "new");
}

BOOST_AUTO_TEST_CASE(what_cannot_be_written_is_named_with_the_reason) {
    BOOST_CHECK_THROW(write_new(folder()), FileError);
    BOOST_CHECK_THROW(write_new(write("file", "") / "below"), FileError);
    BOOST_CHECK_EXCEPTION(write_new(*this / "missing/out"), FileError, [](const FileError& error) {
        return std::string(error.what())
            .ends_with("missing/out: cannot be written: No such file or directory");
    });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace bezkit::system::detail
