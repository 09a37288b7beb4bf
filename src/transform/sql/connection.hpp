#pragma once

#include "support/handle.hpp"

#include <sqlite3.h>

#include <exception>
#include <stop_token>
#include <string>

namespace legible::sql {

/// What one query may use.
struct Bounds {
    /// Bytes of one value, or of one row that SQLite holds.
    std::size_t length = 0;
    /// The field of Limits that set the length.
    std::string length_limit{};
    /// Instructions of SQLite's machine.
    double instructions = 0;
    std::stop_token stop{};
};

/// A database in memory that runs one read-only query, within bounds. Every setting is the
/// connection's own, so a program that uses SQLite itself notices nothing.
class Connection {
public:
    /// The one function that a query may call and an expression may not.
    static constexpr const char* sink_function = "keep_result";

    explicit Connection(Bounds bounds);
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection() = default;

    sqlite3* handle() const { return database_.get(); }

    /// Throws, unless the status is a success.
    void check(int status) const;
    /// Readies the query, which may read only the table "t".
    void prepare(const std::string& query);
    /// Runs the query, which hands its results to the sink and so has one row.
    void run();

    /// Runs the body of a callback. An exception cannot pass through SQLite, so it is kept for
    /// `check` to throw.
    void guard(sqlite3_context* context, const auto& body) noexcept {
        try {
            body();
        } catch (...) {
            failure_ = std::current_exception();
            sqlite3_result_error_code(context, SQLITE_ABORT);
        }
    }

private:
    static int on_progress(void* self);
    void set_limit(int which, std::size_t most) const;

    Bounds bounds_;
    std::exception_ptr failure_;
    Handle<sqlite3, sqlite3_close> database_;
    Handle<sqlite3_stmt, sqlite3_finalize> statement_;
};

} // namespace legible::sql
