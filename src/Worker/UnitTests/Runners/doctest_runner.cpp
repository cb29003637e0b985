// Runs one doctest case. UnitTestRun describes the protocol.
#define DOCTEST_CONFIG_IMPLEMENT
// A crash is then reported like that of any other program.
#define DOCTEST_CONFIG_NO_POSIX_SIGNALS
#include <doctest/doctest.h>
#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <iostream>
#include <sstream>
#include <string>

namespace {

char request[4096];

// Runs before the submission's global constructors, which must not be able to read the request.
void read_request() {
    if (read(0, request, sizeof request - 1) < 0) {
        _exit(1);
    }
    close(0);
    open("/dev/null", O_RDONLY);
}

__attribute__((section(".preinit_array"), used)) void (*const read_request_first)() = read_request;

std::string failure;
int passed_cases = 0;

struct Listener : doctest::IReporter {
    explicit Listener(const doctest::ContextOptions&) {}

    void log_assert(const doctest::AssertData& check) override {
        if (!check.m_failed || (check.m_at & doctest::assertType::is_warn) || !failure.empty()) {
            return;
        }
        std::ostringstream text;
        const bool is_crash = check.m_threw && !(check.m_at & doctest::assertType::is_throws_as);
        text << (is_crash ? "RTE\n" : "WA\n") << check.m_file << ':' << check.m_line << ": "
             << doctest::assertString(check.m_at) << "( " << check.m_expr << " )\n";
        if (check.m_threw) {
            text << "threw " << check.m_exception.c_str();
        } else if (check.m_decomp.size() > 0) {
            text << "with the values " << check.m_decomp.c_str();
        }
        failure = text.str();
    }

    void log_message(const doctest::MessageData& message) override {
        if (!(message.m_severity & doctest::assertType::is_warn) && failure.empty()) {
            failure = std::string("WA\n") + message.m_string.c_str();
        }
    }

    void test_case_exception(const doctest::TestCaseException& error) override {
        if (failure.empty()) {
            failure = std::string("RTE\nAn exception ended the test: ") + error.error_string.c_str();
        }
    }

    void test_case_end(const doctest::CurrentTestCaseStats& stats) override { passed_cases += stats.testCaseSuccess; }

    void report_query(const doctest::QueryData&) override {}
    void test_run_start() override {}
    void test_run_end(const doctest::TestRunStats&) override {}
    void test_case_start(const doctest::TestCaseData&) override {}
    void test_case_reenter(const doctest::TestCaseData&) override {}
    void subcase_start(const doctest::SubcaseSignature&) override {}
    void subcase_end() override {}
    void test_case_skipped(const doctest::TestCaseData&) override {}
};

REGISTER_REPORTER("judge", 0, Listener);

bool is_named(const doctest::detail::TestCase& test, const std::string& wanted) {
    const std::string name = test.m_name;
    const bool is_template = test.m_template_id != -1 && name.rfind(wanted + "<", 0) == 0;
    return name == wanted || name == "  Scenario: " + wanted || is_template;
}

}  // namespace

// The linker starts this in place of a main function that the submission may have.
extern "C" int __wrap_main() {
    std::istringstream lines(request);
    std::string passed, failed, name;
    std::getline(std::getline(std::getline(lines, passed), failed), name);

    auto& tests = doctest::detail::getRegisteredTests();
    std::erase_if(tests, [&](const auto& test) { return !is_named(test, name); });
    doctest::Context context;
    context.setOption("reporters", "judge");
    context.run();

    std::string report = passed + "\n";
    if (tests.empty()) {
        report = failed + " JE\ndoctest does not find this test.";
    } else if (passed_cases < static_cast<int>(tests.size())) {
        report = failed + " " + (failure.empty() ? "WA\nThe test failed, or was skipped." : failure);
    }
    std::cout.flush();
    std::fflush(nullptr);
    dprintf(1, "\n%s", report.c_str());
    _exit(0);
}
