#include "engine/t5uic1/compile/asset_builder.h"

#include "engine/design/assets/project_texts.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/number_ranges.h"
#include "engine/diagnostics/tr.h"
#include "engine/t5uic1/compile/bank_plan.h"
#include "engine/t5uic1/compile/themed_sources.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/values/qt_bytes.h"

#include <ranges>

namespace t5 {
namespace {

/// Plain ASCII, because nothing says how the panel's card reader treats the rest.
QString plainName(const QString& name)
{
    QString safe;
    for (const QChar c : name.left(24)) {
        if (c.unicode() < 0x80 && (c.isLetterOrNumber() || c == '-'))
            safe += c;
        else if (!safe.isEmpty() && !safe.endsWith('_'))
            safe += '_';
    }
    if (safe.endsWith('_'))
        safe.chop(1);
    return safe.isEmpty() ? safe : '_' + safe;
}

/// `chosen` may be empty. Whatever it says, the name starts with the bank and ends as it must.
QString fileNameFor(const BankFile& file, int bank, QString chosen)
{
    const QString extension = file.kind == BankFile::Kind::Picture ? ".jpg" : ".ICO";
    if (chosen.isEmpty())
        return QString::number(bank) + plainName(file.name) + extension;
    if (leadingNumber(chosen) != bank) {
        while (leadingNumber(chosen))
            chosen.remove(0, 1);
        chosen.prepend(QString::number(bank));
    }
    return chosen.endsWith(extension, Qt::CaseInsensitive) ? chosen : chosen + extension;
}

/// One run of the builder.
class Assembly {
public:
    Assembly(const Project& project, const ImageStore& images, ImageEncoder& encoder,
             Progress& progress, qsizetype labelCount)
        : m_project(project), m_images(images), m_encoder(encoder), m_progress(progress),
          m_allSteps(labelCount + 2 * stepsForPicture)
    {
        m_allSteps += project.pictures.size() * stepsForPicture;
        for (const LibraryAsset& library : project.libraries)
            m_allSteps += library.icons.size();
    }

    void addPicture(const PictureAsset& picture)
    {
        if (!advance(stepsForPicture))
            return;
        const auto encoded = m_encoder.picture(picture, m_project.panel, m_images);
        if (!encoded)
            report(encoded.error(), Target::Picture, picture.name);
        reportLinks(picture.file, Target::Picture, picture.name);
        // A broken picture keeps its bank, so that the others keep theirs.
        add({BankFile::Kind::Picture, picture.name, encoded.value_or(Bytes())},
            {picture.bank, picture.homeBank, picture.cardName, {}});
    }

    void addLibrary(const LibraryAsset& library)
    {
        IconLibrary icons;
        Wishes wishes{library.bank, library.homeBank, library.cardName, {}};
        for (const IconAsset& icon : library.icons) {
            if (!advance(1))
                return;
            reportLinks(icon.file, Target::Icon, icon.name);
            const auto number = static_cast<std::uint8_t>(icon.number);
            if (auto encoded = m_encoder.icon(icon, library, m_project, m_images)) {
                wishes.members[icon.name] = {{}, number, encoded->size};
                if (library.isSent)
                    m_built.catalog.icons[icon.name] = {
                        {}, number, encoded->size, toQByteArray(encoded->jpeg)};
                icons[number] = std::move(*encoded);
            } else {
                report(encoded.error(), Target::Icon, icon.name);
            }
        }
        BankFile file{.kind = BankFile::Kind::Library,
                      .name = library.name,
                      .contents = writeIconLibrary(icons),
                      .quality = library.quality};
        if (library.isSent)
            wishes.members.clear();
        else if (library.maxBanks > 0 &&
                 banksFor(0, file.contents.size()).count() > library.maxBanks)
            keepToBudget(file, library, icons);
        add(std::move(file), std::move(wishes));
    }

    void addLabels(const QList<BakedText>& texts)
    {
        BakedIcons icons;
        for (const BakedText& text : texts) {
            if (!advance(1))
                return;
            if (auto encoded = m_encoder.bakedText(text))
                icons.push_back({text.key(), std::move(*encoded)});
            else
                m_built.problems.push_back({encoded.error()});
        }
        addBaked("labels", icons);
    }

    /// Icons draw soonest, so sheets take their place only as far as the flash calls for it.
    void addArt(BakedIcons icons)
    {
        std::optional<std::vector<Sheet>> sheets;
        for (std::size_t next = 0;; ++next) {
            const std::size_t others = m_wishes.size();
            addBaked("baked", icons);
            if (std::ranges::all_of(plan(),
                                    [](const auto& entry) { return entry.second.has_value(); }))
                return;
            sheets = sheets ? std::move(sheets) : sheetsFor(icons, m_project.panel);
            if (next == sheets->size())
                return;
            m_wishes.resize(others);
            m_built.bankFiles.resize(others);
            const Sheet& sheet = sheets->at(next);
            Wishes wishes;
            for (const auto [key, area] : sheet.places.asKeyValueRange())
                wishes.members[key] = {.size = area.size(), .onSheet = area.topLeft()};
            std::erase_if(icons,
                          [&](const BakedIcon& each) { return sheet.places.contains(each.key); });
            add({BankFile::Kind::Picture,
                 uniqueName(sheet.screen + " sheet", namesOf(m_project.pictures)), sheet.jpeg},
                std::move(wishes));
        }
    }

    void addBaked(const QString& name, std::span<const BakedIcon> all)
    {
        constexpr auto most = static_cast<std::size_t>(iconSlotCount);
        for (std::size_t first = 0; first < all.size(); first += most) {
            IconLibrary icons;
            Wishes wishes;
            for (const auto& [key, icon, pixels, screen] :
                 all.subspan(first, std::min(most, all.size() - first))) {
                const auto number = static_cast<std::uint8_t>(icons.size());
                wishes.members[key] = {{}, number, icon.size};
                icons[number] = icon;
            }
            add({BankFile::Kind::Labels, name, writeIconLibrary(icons)}, std::move(wishes));
        }
    }

    /// The first bank of each file that needs one.
    [[nodiscard]] std::map<std::size_t, std::optional<int>> plan() const
    {
        std::vector<BankRequest> requests;
        std::map<std::size_t, std::optional<int>> banks;
        for (std::size_t i = 0; i < m_wishes.size(); ++i) {
            const BankFile& file = m_built.bankFiles[i];
            if (const bool hasMembers = !m_wishes[i].members.isEmpty();
                hasMembers || file.kind == BankFile::Kind::Picture) {
                // A sheet goes among the libraries, far from the bank that shows at power-on.
                requests.push_back({!hasMembers, m_wishes[i].bank, file.contents.size()});
                banks[i] = {};
            }
        }
        std::ranges::copy(planBanks(requests, m_project.reservedBanks),
                          std::views::values(banks).begin());
        return banks;
    }

    void placeAll()
    {
        for (const auto& [index, first] : plan())
            place(m_built.bankFiles[index], m_wishes[index], first);
    }

    void addKernelFiles()
    {
        for (const KernelAsset& kernel : m_project.kernelFiles) {
            if (const auto source = m_images.get(kernel.file))
                m_built.set.files.push_back({kernel.name, (*source)->contents});
            else
                m_built.problems.push_back({source.error(), {.part = CardPart::Banks}});
        }
    }

    [[nodiscard]] BuiltAssets& built() { return m_built; }

private:
    static constexpr std::int64_t stepsForPicture = 50;

    struct Wishes {
        int bank = automaticBank;
        int homeBank = automaticBank;
        QString cardName;
        /// A library's icons, as yet without their bank.
        QHash<QString, IconPlace> members;
    };

    bool advance(std::int64_t steps)
    {
        return m_progress.reach(std::exchange(m_steps, m_steps + steps), m_allSteps);
    }

    void add(BankFile file, Wishes wishes)
    {
        m_built.bankFiles.push_back(std::move(file));
        m_wishes.push_back(std::move(wishes));
    }

    void report(const Diagnostic& diagnostic, Target target, const QString& name)
    {
        m_built.problems.push_back({diagnostic, {.item = Place::Item{target, name}}});
    }

    void report(DiagnosticCode code, CardPart part, const QString& message)
    {
        m_built.problems.push_back({{code, {}, message}, {.part = part}});
    }

    void reportLinks(const QString& file, Target target, const QString& name)
    {
        if (const auto source = m_images.get(file)) {
            for (const Diagnostic& fault : unreadLinks((*source)->contents, m_images.pathOf(file)))
                report(fault, target, name);
        }
    }

    void keepToBudget(BankFile& file, const LibraryAsset& library, const IconLibrary& icons)
    {
        const int budgetKilobytes = library.maxBanks * static_cast<int>(bankBytes / 1024);
        const auto fitted = m_encoder.fitted(library, icons, m_project, m_images, m_progress);
        if (!fitted) {
            report(codes::bankOverflow, CardPart::Icons,
                   fill(Tr::tr("The library \"%1\" does not fit %2 KB at any quality. Allow it "
                               "more banks, or make the icons fewer or smaller."),
                        library.name, budgetKilobytes));
            return;
        }
        file.contents = writeIconLibrary(fitted->icons);
        file.quality = fitted->quality;
        if (!fitted->givenUp.empty()) {
            report(
                codes::iconReencoded, CardPart::Icons,
                fill(Tr::tr(
                         "To fit the library \"%1\" into %2 KB, icons %3 gave up their own bytes "
                         "and were encoded again at quality %4. Allow it more banks to keep them."),
                     library.name, budgetKilobytes, toRanges(fitted->givenUp), fitted->quality));
        }
    }

    [[nodiscard]] QString dearestElements() const
    {
        QStringList parts;
        for (const ElementCost& cost : m_built.costs | std::views::take(3))
            parts << fill("%1 (%2 KB)", cost.title, (cost.bytes + 512) / 1024);
        return parts.isEmpty()
                   ? QString()
                   : ' ' +
                         fill(Tr::tr("The dearest elements are %1. Fewer steps, a smaller size, a "
                                     "flat background and fewer styles of live text would help."),
                              parts.join(", "));
    }

    void place(BankFile& file, const Wishes& wishes, std::optional<int> first)
    {
        if (!first) {
            report(
                codes::bankOverflow, CardPart::Banks,
                fill(Tr::tr(
                         "\"%1\" needs %2 of the 16 banks in a row, and they are not free. Remove "
                         "a picture, reserve fewer banks, or give a library a size budget."),
                     file.name, banksFor(0, file.contents.size()).count()) +
                    dearestElements());
            return;
        }
        file.banks = banksFor(*first, file.contents.size());
        if ((banksIn(*file.banks) & m_project.reservedBanks).any()) {
            report(codes::bankOverlap, CardPart::Banks,
                   fill(Tr::tr("\"%1\" would overwrite a bank that is reserved for what is on the "
                               "panel. Move it, or lift the reservation."),
                        file.name));
        }
        if (wishes.homeBank != automaticBank && wishes.homeBank != *first) {
            report(
                codes::bankMoved, CardPart::Banks,
                fill(Tr::tr(
                         "\"%1\" has moved from bank %2 to bank %3. Firmware that was made for its "
                         "set will not find it there. Move it back, or set \"Bank in its set\" to "
                         "None if the firmware is yours."),
                     file.name, wishes.homeBank, *first));
        }
        if (file.contents.empty())
            return;
        const auto bank = static_cast<Bank>(*first);
        AssetCatalog& catalog = m_built.catalog;
        if (file.kind == BankFile::Kind::Picture)
            catalog.pictures[file.name] = bank;
        for (const auto [name, member] : wishes.members.asKeyValueRange())
            (file.kind == BankFile::Kind::Library ? catalog.icons : catalog.baked)[name] = {
                bank, member.number, member.size, {}, member.onSheet};
        file.fileName = fileNameFor(file, *first, wishes.cardName);
        m_built.set.files.push_back({file.fileName, file.contents});
    }

    const Project& m_project;
    const ImageStore& m_images;
    ImageEncoder& m_encoder;
    Progress& m_progress;
    std::int64_t m_steps = 0;
    std::int64_t m_allSteps;
    /// One for each of the bank files.
    std::vector<Wishes> m_wishes;
    BuiltAssets m_built;
};

} // namespace

AssetInputs AssetInputs::of(const Project& project, const ImageStore& images)
{
    const BakingNeeds needs = bakingNeedsOf(project);
    AssetInputs inputs{project, needs.labels, needs.hasArt, charactersOf(project), {}};
    Project& assets = inputs.assets;
    assets.name.clear();
    if (!needs.hasArt) {
        assets.screens = assets.components = {};
        assets.variables = {};
        assets.languages = QStringList();
        assets.translations = {};
    }
    for (const QString& file : project.sourceFiles()) {
        const auto source = images.get(file);
        inputs.digests << (source ? (*source)->digest : source.error().toString().toUtf8());
    }
    return inputs;
}

std::shared_ptr<const BuiltAssets> AssetBuilder::build(const Project& project,
                                                       const ImageStore& images, Progress& progress)
{
    AssetInputs inputs = AssetInputs::of(project, images);
    if (m_built && inputs == m_inputs)
        return m_built;

    const ThemedSources themed = themedSources(project, images);
    Assembly assembly(themed.project, themed.images, m_encoder, progress, inputs.labels.size());
    assembly.built().problems = themed.problems;
    for (const PictureAsset& picture : themed.project.pictures)
        assembly.addPicture(picture);
    for (const LibraryAsset& library : themed.project.libraries)
        assembly.addLibrary(library);
    assembly.addLabels(inputs.labels);
    if (inputs.hasArt)
        assembly.addArt(m_artBuilder.addTo(assembly.built(), project, images, inputs.digests,
                                           m_encoder, progress));
    assembly.placeAll();

    BuiltAssets& built = assembly.built();
    if (project.panel.font == FontSource::Project)
        m_fontMaker.addTo(built, project.font, inputs.characters, images, progress);
    if (!built.font.contents.empty())
        built.set.files.push_back({fontFileName, built.font.contents});
    if (project.config.isShipped)
        built.set.files.push_back({configFileName, writePanelConfig(configOf(project))});
    assembly.addKernelFiles();
    if (progress.isCancelled())
        return nullptr;

    // Most edits of a project with art leave its card as it was.
    if (!m_built || *m_built != built)
        m_built = std::make_shared<const BuiltAssets>(std::move(built));
    m_inputs = std::move(inputs);
    return m_built;
}

} // namespace t5
