#include "engine/project/images/asset_builder.h"

#include "engine/assets/font/built_in_font.h"
#include "engine/project/images/bank_plan.h"
#include "engine/project/model/element_tree.h"
#include "engine/project/shapes/component_shape.h"
#include "engine/project/shapes/label_shape.h"

#include <QSet>

namespace t5 {
namespace {

/// Every label of every page, in every language.
QList<BakedText> bakedTextsOf(const Project& project)
{
    QList<BakedText> texts;
    QSet<QString> keys;
    const std::function<void(const Element&)> collect = [&](const Element& element) {
        if (const auto* placed = element.shape.as<ComponentShape>())
            forEachElement(placed->contents(project), collect);
        const auto* label = element.shape.as<LabelShape>();
        for (qsizetype i = 0; label != nullptr && i < project.languages.size(); ++i) {
            const BakedText text = label->baked(project, project.languages[i]);
            if (!text.text.isEmpty() && !keys.contains(text.key())) {
                keys.insert(text.key());
                texts << text;
            }
        }
    };
    for (const PageRef ref : project.allPages())
        forEachElement(project.page(ref).elements, collect);
    return texts;
}

/// Plain ASCII, because nothing says how the panel's card reader treats the rest.
QString fileNameFor(int bank, const QString& name, const QString& extension)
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
    return QString::number(bank) + (safe.isEmpty() ? safe : '_' + safe) + extension;
}

/// One run of the builder.
class Assembly {
public:
    Assembly(const Project& project, const ImageStore& images, ImageEncoder& encoder)
        : m_project(project), m_images(images), m_encoder(encoder)
    {
    }

    void addPicture(const PictureAsset& picture)
    {
        const auto encoded = m_encoder.picture(picture, m_project.panel, m_images);
        if (!encoded)
            report(encoded.error(), Target::Picture, picture.name);
        // A broken picture keeps its bank, so that the others keep theirs.
        m_files.push_back(
            {picture.name, true, picture.bank, encoded ? encoded->jpeg : Bytes(), {}});
    }

    void addLibrary(const LibraryAsset& library)
    {
        std::vector<Member> members;
        for (const IconAsset& icon : library.icons) {
            auto encoded =
                m_encoder.icon(icon, m_project.resolve(icon.matte), library.quality, m_images);
            if (encoded)
                members.push_back(
                    {&AssetCatalog::icons, icon.name, icon.number, std::move(*encoded)});
            else
                report(encoded.error(), Target::Icon, icon.name);
        }
        addMembers(library.name, library.bank, std::move(members));
    }

    void addBakedTexts(const QList<BakedText>& texts)
    {
        for (qsizetype first = 0; first < texts.size(); first += iconSlotCount) {
            std::vector<Member> members;
            for (const BakedText& text : texts.mid(first, iconSlotCount)) {
                const int number = static_cast<int>(members.size());
                if (auto encoded = m_encoder.bakedText(text))
                    members.push_back(
                        {&AssetCatalog::bakedTexts, text.key(), number, std::move(*encoded)});
                else
                    m_built.problems.push_back({encoded.error()});
            }
            addMembers("labels", automaticBank, std::move(members));
        }
    }

    BuiltAssets finish()
    {
        std::vector<BankRequest> requests;
        requests.reserve(m_files.size());
        for (const PendingFile& file : m_files)
            requests.push_back({file.isPicture, file.bank, file.contents.size()});
        const auto plan = planBanks(requests);
        for (std::size_t i = 0; i < m_files.size(); ++i)
            place(m_files[i], plan[i]);

        if (m_project.panel.font == FontSource::BuiltIn)
            m_built.set.files.push_back({fontFileName, builtInFont()->bytes()});
        m_built.set.files.push_back({configFileName, writePanelConfig(m_project.panel.config())});
        return std::move(m_built);
    }

private:
    struct Member {
        QHash<QString, IconPlace> AssetCatalog::*table;
        QString name;
        int number;
        PackedIcon icon;
    };

    struct PendingFile {
        QString name;
        bool isPicture;
        int bank;
        Bytes contents;
        std::vector<Member> members;
    };

    void report(const Diagnostic& diagnostic, Target target, const QString& name)
    {
        m_built.problems.push_back({diagnostic, {.item = Place::Item{target, name}}});
    }

    void addMembers(const QString& name, int bank, std::vector<Member> members)
    {
        IconLibrary library;
        for (const Member& member : members)
            library[static_cast<std::uint8_t>(member.number)] = member.icon;
        if (!library.empty())
            m_files.push_back({name, false, bank, writeIconLibrary(library), std::move(members)});
    }

    void place(PendingFile& file, std::optional<int> first)
    {
        if (!first) {
            m_built.problems.push_back(
                {{codes::bankOverflow,
                  {},
                  fill(Tr::tr("\"%1\" needs %2 of the 16 banks in a row, and they are not free. "
                              "Remove a picture, or make the icons fewer, smaller or lower in "
                              "quality."),
                       file.name, BankRange::of(0, file.contents.size()).count())}});
            return;
        }
        if (file.contents.empty())
            return;
        const auto bank = static_cast<Bank>(*first);
        if (file.isPicture)
            m_built.catalog.pictures[file.name] = bank;
        for (const Member& member : file.members)
            (m_built.catalog.*member.table)[member.name] = {
                bank, static_cast<std::uint8_t>(member.number), member.icon.size};
        m_built.set.files.push_back(
            {fileNameFor(*first, file.name, file.isPicture ? ".jpg" : ".ICO"),
             std::move(file.contents)});
    }

    const Project& m_project;
    const ImageStore& m_images;
    ImageEncoder& m_encoder;
    std::vector<PendingFile> m_files;
    BuiltAssets m_built;
};

} // namespace

std::shared_ptr<const BuiltAssets> AssetBuilder::build(const Project& project,
                                                       const ImageStore& images)
{
    Inputs inputs{project.panel,     project.colors,        project.pictures,
                  project.libraries, bakedTextsOf(project), {}};
    for (const QString& file : project.imageFiles()) {
        const auto source = images.get(file);
        inputs.digests << (source ? (*source)->digest : source.error().toString().toUtf8());
    }
    if (m_built && inputs == m_inputs)
        return m_built;

    Assembly assembly(project, images, m_encoder);
    for (const PictureAsset& picture : project.pictures)
        assembly.addPicture(picture);
    for (const LibraryAsset& library : project.libraries)
        assembly.addLibrary(library);
    assembly.addBakedTexts(inputs.texts);
    m_built = std::make_shared<const BuiltAssets>(assembly.finish());
    m_inputs = std::move(inputs);
    return m_built;
}

} // namespace t5
