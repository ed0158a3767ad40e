#include "engine/design/edit/clipboard.h"

#include "engine/design/edit/image_edits.h"
#include "engine/design/edit/text_table.h"
#include "engine/design/elements/animation_shape.h"
#include "engine/design/file/project_packet.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/model/references.h"
#include "engine/text/json_text.h"

#include <QFileInfo>

namespace t5 {
namespace {

/// The names that some elements use, directly or through components.
class Needs {
public:
    Needs(const ElementList& elements, const Project& project) : m_project(project)
    {
        add(elements);
    }

    [[nodiscard]] bool has(Target target, const QString& name) const
    {
        return m_names.contains({target, name});
    }

    template <class Named>
    void keepOnlyNeeded(QList<Named>& list, Target target) const
    {
        list.removeIf([&](const Named& each) { return !has(target, each.name); });
    }

private:
    void add(const ElementList& elements)
    {
        for (const Reference& reference : referencesIn(elements))
            add(reference.target, reference.name);
        forEachElement(elements, [this](const Element& element) {
            if (const auto* animation = element.shape.as<AnimationShape>())
                addFrames(*animation);
        });
    }

    void add(Target target, const QString& name)
    {
        if (!m_names.emplace(target, name).second)
            return;
        if (const Page* component = findNamed(m_project.components, name);
            component != nullptr && target == Target::Component) {
            add(Target::Color, component->background.name);
            add(component->elements);
        }
        if (const IconAsset* icon = m_project.findIcon(name);
            icon != nullptr && target == Target::Icon)
            add(Target::Color, icon->matte.name);
    }

    void addFrames(const AnimationShape& animation)
    {
        for (const LibraryAsset& library : m_project.libraries) {
            const IconAsset* first = findNamed(library.icons, animation.firstIcon);
            const IconAsset* last = findNamed(library.icons, animation.lastIcon);
            for (const IconAsset& icon : library.icons) {
                if (first != nullptr && last != nullptr && icon.number > first->number &&
                    icon.number < last->number)
                    add(Target::Icon, icon.name);
            }
        }
    }

    const Project& m_project;
    std::set<std::pair<Target, QString>> m_names;
};

template <class Named>
void addMissing(QList<Named>& list, const QList<Named>& more)
{
    for (const Named& each : more) {
        if (indexOfName(list, each.name) < 0)
            list << each;
    }
}

/// Takes the images of a copy into a project, and knows the names that they have there.
class ImageMerger {
public:
    ImageMerger(const LoadedProject& copy, Project& project, ImageStore& images)
        : m_copied(copy.images), m_images(images)
    {
        for (PictureAsset picture : copy.project.pictures) {
            if (isSame(picture, findNamed(project.pictures, picture.name)))
                continue;
            picture.file = takeFile(picture.file);
            picture.bank = picture.homeBank = automaticBank;
            picture.cardName.clear();
            const QString name = uniqueName(picture.name, namesOf(project.pictures));
            m_names[{Target::Picture, std::exchange(picture.name, name)}] = name;
            project.pictures << picture;
        }
        for (LibraryAsset library : copy.project.libraries) {
            // In order of number, which keeps the frames of an animation in a row.
            std::ranges::sort(library.icons, {}, &IconAsset::number);
            for (IconAsset icon : library.icons) {
                if (isSame(icon, project.findIcon(icon.name)))
                    continue;
                icon.file = takeFile(icon.file);
                m_names[{Target::Icon, icon.name}] = appendIcon(project, icon);
            }
        }
    }

    void renameIn(ElementList& elements) const
    {
        renameReferences(elements, [this](Target target, const QString& name) {
            const auto renamed = m_names.find({target, name});
            return renamed == m_names.end() ? name : renamed->second;
        });
    }

private:
    template <class Asset>
    bool isSame(const Asset& copied, const Asset* existing) const
    {
        if (existing == nullptr)
            return false;
        const auto theirs = m_copied.get(copied.file);
        const auto ours = m_images.get(existing->file);
        return theirs && ours ? (*theirs)->digest == (*ours)->digest
                              : copied.file == existing->file;
    }

    QString takeFile(const QString& file)
    {
        const auto source = m_copied.get(file);
        return source ? m_images.add(QFileInfo(file).fileName(), (*source)->contents) : file;
    }

    const ImageStore& m_copied;
    ImageStore& m_images;
    std::map<std::pair<Target, QString>, QString> m_names;
};

} // namespace

Bytes copyElements(const ElementList& elements, const Project& project, const ImageStore& images)
{
    const Needs needs(elements, project);
    Project copy = project;
    copy.screens = {Page{project.name, {}, elements}};
    copy.font = {};
    copy.theme = {};
    copy.kernelFiles = {};
    needs.keepOnlyNeeded(copy.colors, Target::Color);
    needs.keepOnlyNeeded(copy.textStyles, Target::TextStyle);
    needs.keepOnlyNeeded(copy.variables, Target::Variable);
    needs.keepOnlyNeeded(copy.components, Target::Component);
    needs.keepOnlyNeeded(copy.pictures, Target::Picture);
    for (LibraryAsset& library : copy.libraries)
        needs.keepOnlyNeeded(library.icons, Target::Icon);
    const QStringList texts = shownTexts(copy);
    copy.translations.removeIf(
        [&](const Translations::iterator& entry) { return !texts.contains(entry.key()); });
    return formatJson(packProject(copy, images, copy.sourceFiles()));
}

Result<ElementList> pasteElements(ByteView copied, Project& project, ImageStore& images)
{
    const QString name = Tr::tr("The clipboard");
    auto copy = parseJson(copied, name).and_then([&](const QJsonObject& packet) {
        return unpackProject(packet, {}, name);
    });
    if (!copy)
        return Failure(copy.error());

    for (const QString& file : copy->project.typefaceFiles()) {
        if (const auto source = copy->images.get(file))
            copy->project.replaceSourceFile(
                file, images.add(QFileInfo(file).fileName(), (*source)->contents, "fonts"));
    }
    // Where both have a style, the project's counts.
    addMissing(project.textStyles, copy->project.textStyles);
    copy->project.textStyles = project.textStyles;
    copy->project.applyTextStyles();
    const ImageMerger merger(*copy, project, images);
    for (const PageRef ref : copy->project.allPages())
        merger.renameIn(copy->project.page(ref).elements);
    addMissing(project.colors, copy->project.colors);
    addMissing(project.variables, copy->project.variables);
    addMissing(project.components, copy->project.components);
    for (const auto [text, byLanguage] : copy->project.translations.asKeyValueRange()) {
        for (const QString& language : project.languages.mid(1)) {
            if (byLanguage.contains(language) && project.translate(text, language) == text)
                setTranslation(project, text, language, byLanguage[language]);
        }
    }
    return copy->project.screens.front().elements;
}

} // namespace t5
