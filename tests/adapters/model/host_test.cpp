#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Controller.hxx>

#include <boost/test/unit_test.hpp>

#include <csignal>
#include <iostream>
#include <sstream>

#include "adapters/support/sample_files.hpp"
#include "model/occt_crashes.hpp"
#include "source/findings.hpp"
#include "support/files.hpp"

using namespace bezkit;
using namespace bezkit::test;

BOOST_AUTO_TEST_SUITE(host)

BOOST_AUTO_TEST_CASE(a_hosts_settings_neither_count_nor_change) {
    const std::filesystem::path file = source_file("data/plate.step");
    const Document plain = formats::read(file);
    STEPControl_Controller::Init();
    Interface_Static::SetCVal("xstep.cascade.unit", "M");
    Interface_Static::SetCVal("read.step.product.mode", "OFF");
    const int printers = Message::DefaultMessenger()->Printers().Length();
    std::ostringstream printed;
    std::streambuf* output = std::cout.rdbuf(printed.rdbuf());

    const Document in_host = formats::read(file);
    check_refused("ISO-10303-21;", {"cut off"});

    const bool has_its_output = std::cout.rdbuf(output) == printed.rdbuf();
    BOOST_TEST((has_its_output && printed.str().empty()));
    BOOST_TEST(have_same_curves(in_host, plain));
    BOOST_TEST(Message::DefaultMessenger()->Printers().Length() == printers);
    BOOST_TEST(Interface_Static::CVal("xstep.cascade.unit") == std::string("M"));
    BOOST_TEST(Interface_Static::CVal("read.step.product.mode") == std::string("OFF"));
    Interface_Static::SetCVal("xstep.cascade.unit", "MM");
    Interface_Static::SetCVal("read.step.product.mode", "ON");
}

BOOST_AUTO_TEST_CASE(a_fault_within_occt_is_an_error_and_the_hosts_handler_returns) {
    const auto handler = [] {
        struct sigaction action {};
        sigaction(SIGSEGV, nullptr, &action);
        return action.sa_handler;
    };
    const auto before = handler();
    for (int again = 0; again < 2; ++again) {
        BOOST_CHECK_THROW(formats::detail::catching_occt_crashes([] { std::raise(SIGSEGV); }),
                          formats::detail::Unreadable);
    }
    BOOST_TEST((handler() == before));
}

BOOST_AUTO_TEST_CASE(progress_is_told_and_may_stop_the_reading) {
    const std::filesystem::path file = source_file("data/mount.step");
    std::vector<double> told;
    formats::read(
        file, {.progress = [&](std::string_view, double fraction) { told.push_back(fraction); }});
    BOOST_TEST((told.size() > 5 && std::is_sorted(told.begin(), told.end()) && told.back() <= 1));
    const formats::Progress stop = [](std::string_view, double fraction) {
        if (fraction > 0.3) throw std::range_error("stopped");
    };
    BOOST_CHECK_THROW(formats::read(file, {.progress = stop}), std::range_error);
}

BOOST_AUTO_TEST_CASE(what_a_progress_callback_prints_arrives) {
    const Scratch scratch;
    const int printers = Message::DefaultMessenger()->Printers().Length();
    std::string expected;
    bool had_its_printers = true;
    const formats::Progress print = [&](std::string_view stage, double /*fraction*/) {
        std::cout << stage << '\n';
        expected.append(stage) += '\n';
        had_its_printers &= Message::DefaultMessenger()->Printers().Length() == printers;
    };
    std::ostringstream printed;
    std::streambuf* output = std::cout.rdbuf(printed.rdbuf());
    formats::convert(source_file("data/mount.step"), scratch / "a.igs", {{.progress = print}});
    formats::convert(scratch / "a.igs", scratch / "a.step", {{.progress = print}});
    std::cout.rdbuf(output);
    BOOST_TEST((expected.size() > 100 && had_its_printers));
    BOOST_TEST(printed.str() == expected);
}

BOOST_AUTO_TEST_SUITE_END()
