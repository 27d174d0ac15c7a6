#include "series/checks.hpp"
#include "tools/commands/commands.hpp"
#include "tools/commands/enumeration/result_report.hpp"

#include <optional>
#include <ostream>

namespace percseries::cli {
namespace {

class VerifyCommand final : public Command {
public:
    [[nodiscard]] About about() const override {
        return {.name = "verify",
                .summary = "Check a series against published tables, identities and other results",
                .details =
                    "Lists each check with its range of orders and its outcome, and names "
                    "the first coefficient that differs. The exit status is 0 only if "
                    "every check holds.",
                .examples = {"percseries verify", "percseries verify order31",
                             "percseries verify order36 order31"}};
    }

    void declare(Flags& flags) override {
        flags.positional("DIR", "a result folder (default: the built-in series)", folder_,
                         folder_path());
        flags.positional("OTHER", "a second result, to check and to compare with the first", other_,
                         folder_path());
    }

    Status run(const Context& context) override {
        const auto sections = make_checks();
        Checks all;
        for (const Section& section : sections) {
            all.insert(all.end(), section.checks.begin(), section.checks.end());
        }
        if (context.json) {
            print_json(context.out, sections, all_hold(all));
        } else {
            for (const Section& section : sections) {
                context.out << (&section == &sections.front() ? "" : "\n") << "Checks of "
                            << section.subject << ":\n";
                print_checks(context.out, section.checks);
            }
        }
        return all_hold(all) ? Status::done : Status::failed;
    }

private:
    struct Section {
        std::string subject;
        Checks checks;
    };

    [[nodiscard]] std::vector<Section> make_checks() const {
        if (!folder_) {
            return {{"the built-in series", check_shipped()}};
        }
        std::vector<Section> sections{{*folder_, check_folder(*folder_)}};
        if (other_) {
            sections.push_back({*other_, check_folder(*other_)});
            sections.push_back(
                {*folder_ + " against " + *other_, check_agreement(*folder_, *other_)});
        }
        return sections;
    }

    static void print_json(std::ostream& out, const std::vector<Section>& sections, bool passed) {
        Json json = Json::object();
        json.set("passed", passed).set("checks", checks_json(sections[0].checks));
        if (sections.size() > 1) {
            json.set("other_checks", checks_json(sections[1].checks))
                .set("agreement", checks_json(sections[2].checks));
        }
        json.print(out);
    }

    std::optional<std::string> folder_;
    std::optional<std::string> other_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace percseries::cli
