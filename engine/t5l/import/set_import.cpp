#include "engine/t5l/import/set_import.h"

#include "engine/design/model/structure.h"
#include "engine/design/primitives/scene.h"
#include "engine/files/file_names.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/card_files.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/protocol/system_variables.h"

#include <QRegularExpression>
#include <QSet>

#include <ranges>

namespace t5::t5l {
namespace {

/// Nothing for what a variable cannot be: a float, 64 bits, UTF-16 or a list.
std::optional<Variable> variableFor(const VariableUse& use, int room)
{
    Variable variable{.name = "vp_" + toString(use.range.start),
                      .address = toString(use.range.start)};
    if (use.form == VariableUse::Form::Text) {
        variable.type = Variable::Type::Text;
        variable.words = std::min({use.range.words + 1, room, 1024});
    } else {
        const bool hasDecimals = use.decimals > 0 && use.decimals <= 9;
        variable.type = hasDecimals ? Variable::Type::FixedPoint : Variable::Type::Integer;
        variable.decimals = hasDecimals ? use.decimals : 1;
        const std::int64_t most = use.range.words == 1 ? INT16_MAX : INT32_MAX;
        variable.minimum = {-most - 1, variable.places()};
        variable.maximum = {most, variable.places()};
        variable.step = {1, variable.places()};
    }
    const bool fits = variable.words >= 2 && wordsOf(variable)->words <= room;
    return fits && use.form != VariableUse::Form::Words && suits(variable, use)
               ? std::optional(variable)
               : std::nullopt;
}

class Importer {
public:
    Importer(const Card& card, const ToolProject& names, Project& project)
        : m_card(card), m_names(names), m_project(project)
    {
    }

    void run()
    {
        addVariables();
        std::set<int> pages = m_card.pages();
        if (pages.empty())
            pages.insert(0);
        // A library's further images are no pages that a control could be on.
        pages.erase(pages.upper_bound(highestPageNumber), pages.end());
        for (const int page : pages) {
            const QString name = toName(m_names.contains(page) ? m_names.at(page).name : QString());
            m_screens[page] = uniqueName(name.isEmpty() ? fill(Tr::tr("Page %1"), page) : name,
                                         m_screens.values());
        }
        for (const int page : pages)
            addScreen(page);
    }

private:
    static constexpr int highestPageNumber = 4091;

    void addVariables()
    {
        Ram stored;
        stored.write({}, m_card.values);
        std::vector<VpRange> pointers;
        for (const DisplayRecord& record : std::views::join(std::views::values(m_card.displays))) {
            if (record.pointer())
                pointers.push_back(*record.pointer());
        }
        const std::vector<SetVariable> all = variablesOf(m_card);
        for (const SetVariable& each : all) {
            const Vp start = each.use.range.start;
            const int end =
                &each != &all.back() ? static_cast<int>((&each + 1)->use.range.start) : 0x10000;
            auto variable = start >= system::firstUserVariable
                                ? variableFor(each.use, end - static_cast<int>(start))
                                : std::nullopt;
            if (!variable || std::ranges::any_of(pointers, std::bind_front(&VpRange::overlaps,
                                                                           *wordsOf(*variable))))
                continue;
            variable->initial = initialIn(
                *variable,
                stored.bytes(start, 2 * static_cast<std::size_t>(wordsOf(*variable)->words)));
            if (const QString name = nameFor(start); !name.isEmpty())
                variable->name = name;
            variable->name = m_taken.contains(variable->name.toLower())
                                 ? variable->name + '_' + variable->address
                                 : variable->name;
            m_taken << variable->name.toLower();
            m_variables[start] = m_project.variables.size();
            m_project.variables << *variable;
        }
    }

    /// That of the first display that has one, or else of a touch control.
    [[nodiscard]] QString nameFor(Vp vp) const
    {
        static const QRegularExpression between(R"([^\p{L}\p{N}]+)");
        for (const bool isTouch : {false, true}) {
            for (const ToolPage& page : std::views::values(m_names)) {
                for (const ToolControl& control : page.controls) {
                    const QString name =
                        control.vp == vp && control.isTouch == isTouch
                            ? control.name.split(between, Qt::SkipEmptyParts).join('_')
                            : QString();
                    if (!name.isEmpty() && isIdentifier("vp_" + name))
                        return isIdentifier(name) ? name : "vp_" + name;
                }
            }
        }
        return {};
    }

    /// That of the tool's nearest control with the same VP.
    [[nodiscard]] QString nameFor(const ControlShape& shape, int page) const
    {
        constexpr int farthest = 16;
        static const AssetCatalog noImages;
        const ScreenState state;
        const Point corner = shape.bounds({m_project, noImages, state}).topLeft();
        const auto vpAt = shape.kind->vpAt;
        const auto vp =
            static_cast<Vp>(readBigEndian(ByteView(shape.record).subspan(vpAt.value_or(0), 2)));
        QString name;
        int least = vpAt ? INT_MAX : farthest;
        for (const ToolControl& control : m_names.contains(page)
                                              ? std::span(m_names.at(page).controls)
                                              : std::span<const ToolControl>()) {
            const int distance =
                std::abs(control.at.x - corner.x) + std::abs(control.at.y - corner.y);
            if (control.isTouch == shape.kind->isTouch && (!vpAt || control.vp == vp) &&
                distance < least) {
                name = control.name;
                least = distance;
            }
        }
        return name;
    }

    [[nodiscard]] Element elementFor(ControlShape shape, const std::optional<VariableUse>& use,
                                     int page) const
    {
        const QString name = nameFor(shape, page);
        for (const ControlField& field : shape.kind->fields) {
            if (field.type == ControlField::Type::Page &&
                field.bitsIn(shape.record) != field.bitsIn(shape.kind->blank))
                shape.bind(field, m_screens.value(static_cast<int>(field.bitsIn(shape.record))));
            if (field.at != shape.kind->vpAt || !use || !m_variables.contains(use->range.start))
                continue;
            if (const Variable& variable = m_project.variables.at(m_variables.at(use->range.start));
                suits(variable, *use))
                shape.bind(field, variable.name);
        }
        return {shape, name};
    }

    void addScreen(int page)
    {
        Page screen{.name = m_screens[page], .elements = {{CardPageShape{page}}}, .number = page};
        for (const DisplayRecord& record : m_card.displaysOn(page))
            screen.elements << elementFor(ControlShape::of(record), variableOf(record.display()),
                                          page);
        for (const TouchControl& control : std::views::reverse(m_card.touches)) {
            if (control.page == page)
                screen.elements << elementFor(ControlShape::of(control), variableOf(control.touch),
                                              page);
        }
        m_project.screens << screen;
    }

    const Card& m_card;
    const ToolProject& m_names;
    Project& m_project;
    QMap<int, QString> m_screens;
    std::map<Vp, qsizetype> m_variables;
    QSet<QString> m_taken;
};

} // namespace

Result<LoadedProject> importSet(const DwinSet& set, const QString& name, const ToolProject& names)
{
    const auto read = Card::read(set);
    if (!read)
        return Failure(read.error());
    const Card& card = **read;
    LoadedProject loaded{{.name = toName(name).isEmpty() ? Tr::tr("Untitled") : toName(name)}};
    Project& project = loaded.project;
    project.panel = withConfig({.family = PanelFamily::T5l}, card.config);
    project.panel.size = {std::max(128, card.screenSize().width),
                          std::max(128, card.screenSize().height)};
    project.panel.hasCrcFile = findFile(set, FileKind::Checksums) != nullptr;
    project.config.isShipped = findFile(set, FileKind::Config) != nullptr;
    QStringList strays;
    for (const SetFile& file : set.files) {
        if (setRules().keeps(file.name))
            keepFile(project, loaded.images,
                     {isCardName(file.name) ? file.name : portableName(file.name).left(100),
                      file.contents});
        else
            strays << file.name;
    }
    if (!strays.isEmpty())
        loaded.warnings.push_back(
            {codes::strayFile, set.location,
             fill(Tr::tr("The panel does not load these files, and an export leaves them out: %1."),
                  strays.mid(0, 24).join(", "))});

    Importer(card, names, project).run();
    if (const auto fault = structureFault(project))
        return fail(fault->code, set.location, fault->message);
    return loaded;
}

} // namespace t5::t5l
