#include "transform/sql/connection.hpp"

#include "support/cancel.hpp"
#include "support/messages.hpp"
#include "transform/sql/vocabulary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <climits>

namespace legible::sql {
namespace {

/// Few, since one instruction on long texts can take a millisecond.
constexpr int instructions_between_checks = 100;
/// One match takes the product of this and the text's length, and cannot be interrupted.
constexpr std::size_t longest_pattern = 200;

/// `translate` writes nothing that this refuses; it is a second line of defence.
int authorize(void* /*unused*/, int action, const char* first, const char* second,
              const char* /*database*/, const char* /*trigger*/) {
    const bool allowed =
        action == SQLITE_SELECT || (action == SQLITE_READ && std::string_view(first) == "t") ||
        (action == SQLITE_FUNCTION && (function_kind(second) != FunctionKind::unknown ||
                                       std::string_view(second) == Connection::sink_function));
    return allowed ? SQLITE_OK : SQLITE_DENY;
}

} // namespace

Connection::Connection(Bounds bounds) : bounds_(std::move(bounds)) {
    if (sqlite3_compileoption_used("TEMP_STORE=0") != 0) {
        throw Error("this build of SQLite sorts in files, which an expression may not use", {},
                    ErrorKind::system);
    }
    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(
        ":memory:", &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_PRIVATECACHE,
        nullptr);
    database_.reset(opened);
    check(status);
    check(sqlite3_exec(handle(), "PRAGMA temp_store = MEMORY", nullptr, nullptr, nullptr));
    check(sqlite3_db_config(handle(), SQLITE_DBCONFIG_DQS_DML, 0, nullptr));
    check(sqlite3_db_config(handle(), SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr));
    set_limit(SQLITE_LIMIT_ATTACHED, 0);
    set_limit(SQLITE_LIMIT_WORKER_THREADS, 0);
    set_limit(SQLITE_LIMIT_LIKE_PATTERN_LENGTH, longest_pattern);
}

void Connection::set_limit(int which, std::size_t most) const {
    sqlite3_limit(handle(), which, static_cast<int>(std::min<std::size_t>(most, INT_MAX)));
}

int Connection::on_progress(void* self) {
    Bounds& bounds = static_cast<Connection*>(self)->bounds_;
    bounds.instructions -= instructions_between_checks;
    return bounds.instructions < 0 || bounds.stop.stop_requested() ? 1 : 0;
}

void Connection::check(int status) const {
    if (status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE) {
        return;
    }
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    check_not_cancelled(bounds_.stop);
    switch (status) {
    case SQLITE_NOMEM:
        throw std::bad_alloc();
    case SQLITE_INTERRUPT:
        throw Error("the expression takes far more steps than it has rows; narrow its window", {},
                    ErrorKind::limit);
    case SQLITE_TOOBIG:
        throw Error(fmt::format(R"(the expression needs a value of more than the {} that the )"
                                R"(limit "{}" allows it)",
                                counted(bounds_.length, "byte"), bounds_.length_limit),
                    {}, ErrorKind::limit);
    default:
        throw Error(printable(sqlite3_errmsg(handle())));
    }
}

void Connection::prepare(const std::string& query) {
    // The virtual table declares itself on first use, which the authorizer would refuse.
    check(sqlite3_exec(handle(), "SELECT 1 FROM t LIMIT 0", nullptr, nullptr, nullptr));
    check(sqlite3_set_authorizer(handle(), authorize, nullptr));
    sqlite3_progress_handler(handle(), instructions_between_checks, on_progress, this);
    sqlite3_stmt* prepared = nullptr;
    const int status = sqlite3_prepare_v2(handle(), query.c_str(), -1, &prepared, nullptr);
    statement_.reset(prepared);
    check(status);
    set_limit(SQLITE_LIMIT_LENGTH, bounds_.length);
}

void Connection::run() {
    check(sqlite3_step(statement_.get()));
}

} // namespace legible::sql
