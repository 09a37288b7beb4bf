#include "cli/batch.hpp"

#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "data/characters.hpp"
#include "spec/chart_json.hpp"
#include "spec/data_json.hpp"
#include "spec/read.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <atomic>
#include <map>
#include <thread>

namespace legible::cli {
namespace {

namespace fs = std::filesystem;

struct JobLine {
    std::string_view text;
    std::size_t number = 0;
};

std::vector<JobLine> job_lines(std::string_view text) {
    data::take_prefix(text, data::byte_order_mark);
    std::vector<JobLine> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (line.find_first_not_of(" \t\r") != std::string_view::npos) {
            lines.push_back({line, number});
        }
    }
    return lines;
}

class Batch {
public:
    explicit Batch(const Arguments& arguments)
        : arguments_(arguments), name_(file_name_for_message(arguments.inputs.front())),
          layout_(program::layout_options(arguments.resources)),
          parsing_{.folder = fs::path(arguments.inputs.front()).parent_path(),
                   .limits = layout_.limits},
          text_(read_file(arguments.inputs.front(), layout_.limits.file_bytes)),
          lines_(job_lines(text_)) {
        layout_.threads = 1; // The jobs keep every core busy.
    }

    Status run() {
        run_workers();
        if (failures_ > 0) {
            program::complain(
                fmt::format("{} of {} failed", failures_.load(), counted(lines_.size(), "job")));
            return Status::failed;
        }
        return dropped_ && arguments_.output.strict ? Status::label_dropped : Status::done;
    }

private:
    /// A job that has been read, and whose files no other will write.
    struct Job {
        JobLine line;
        json::Value json{};
        OutputFlags output{};
        std::string failure{};
    };

    void run_workers() {
        Progress progress(lines_.size());
        const auto work = [&] {
            while (const std::optional<Job> job = next_job()) {
                progress.advance(carry_out(*job));
            }
        };
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 <
               std::min<std::size_t>(program::thread_count(arguments_.resources), lines_.size())) {
            helpers.emplace_back(work);
        }
        work();
    }

    /// Jobs are read in order, so that of two with one output it is always the later that fails.
    std::optional<Job> next_job() {
        const std::scoped_lock lock(mutex_);
        if (next_ == lines_.size()) {
            return std::nullopt;
        }
        Job job{lines_[next_++]};
        try {
            job.json = json::parse(job.line.text, layout_.limits.json_depth, {}, job.line.number);
            job.output = output_of(json::Node(job.json), job.line.number);
        } catch (const Error& error) {
            job.failure = error.place().starts_with("line ") ? error.cause() : error.what();
        }
        return job;
    }

    OutputFlags output_of(const json::Node& job, std::size_t line) {
        spec::check_keys(job, spec::words("chart", "output", "layout", "scale"), {});
        OutputFlags output = arguments_.output;
        output.scale = job.has("scale") ? job["scale"].number() : output.scale;
        output.file = claim(job["output"], line);
        output.layout = job.has("layout") ? claim(job["layout"], line) : "";
        output_format(output);
        return output;
    }

    std::string claim(const json::Node& node, std::size_t line) {
        const fs::path file = spec::file_named(node, parsing_).lexically_normal();
        if (file == "-") {
            node.fail("a batch writes files, not standard output");
        }
        if (const auto [owner, is_new] =
                writers_.emplace(fs::absolute(file).lexically_normal(), line);
            !is_new) {
            node.fail(fmt::format("line {} writes this file too", owner->second));
        }
        return file;
    }

    /// Returns the job's warnings, or why it failed.
    std::vector<std::string> carry_out(const Job& job) {
        std::vector<std::string> messages{job.failure};
        bool failed = !job.failure.empty();
        try {
            messages = failed ? messages : render(job);
        } catch (const std::exception& error) {
            messages = {error.what()};
            failed = true;
        }
        failures_ += failed ? 1 : 0;
        for (std::string& message : messages) {
            message = fmt::format("{}, line {}: {}{}", name_, job.line.number,
                                  failed ? "" : "warning: ", message);
        }
        return messages;
    }

    std::vector<std::string> render(const Job& job) {
        const json::Node root(job.json);
        const json::Node given = root["chart"];
        const Chart chart = given.value().string()
                                ? read_chart(spec::file_named(given, parsing_), parsing_.limits)
                                : spec::read_chart(given, parsing_);
        const Figure figure = layout(chart, layout_);
        write_outputs({figure}, job.output);
        if (!figure.report().dropped.empty()) {
            dropped_ = true;
        }
        return figure.report().warnings;
    }

    const Arguments& arguments_;
    std::string name_;
    LayoutOptions layout_;
    ParseOptions parsing_;
    std::string text_;
    std::vector<JobLine> lines_;

    std::mutex mutex_;
    std::size_t next_ = 0;
    /// The line that writes each file.
    std::map<fs::path, std::size_t> writers_;
    std::atomic<std::size_t> failures_ = 0;
    std::atomic<bool> dropped_ = false;
};

} // namespace

Status run_batch(const Arguments& arguments) {
    program::reuse_freed_memory();
    return Batch(arguments).run();
}

} // namespace legible::cli
