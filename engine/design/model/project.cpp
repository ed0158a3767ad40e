#include "engine/design/model/project.h"

#include "engine/design/model/element_tree.h"
#include "engine/design/model/property.h"
#include "engine/fonts/smooth_face.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

template <class AnyProject, class Visit>
void forEachFile(AnyProject& project, Visit visit)
{
    for (auto& picture : project.pictures)
        visit(picture.file);
    for (auto& library : project.libraries) {
        for (auto& icon : library.icons) {
            visit(icon.file);
            visit(icon.motif);
        }
    }
    visit(project.font.file);
    visit(project.theme.dacaiFont);
    visit(project.font.typeface.file);
    visit(project.font.wideTypeface.file);
    for (auto& kernel : project.kernelFiles)
        visit(kernel.file);
    for (auto& kept : project.cardFiles)
        visit(kept.file);
    visit(project.program);
}

} // namespace

void Guide::describe(PropertyList& properties)
{
    properties.flag("vertical", Tr::tr("Vertical"), vertical);
    properties.integer("position", Tr::tr("Position"), position, 0, maxCoordinate);
}

void Popup::describe(PropertyList& properties)
{
    properties.flag("popup", Tr::tr("Pop-up"), isOn);
    for (PropertyRow& row : properties.area(area))
        row.when(isOn).rare();
    properties.integer("radius", Tr::tr("Radius"), radius, 0, 32).when(isOn).rare();
    properties.color("border", Tr::tr("Border"), border).when(isOn).rare();
}

void Page::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.color("background", Tr::tr("Background"), background);
    popup.describe(properties);
    constexpr int lastPage = 4091;
    properties.integer("page", Tr::tr("Page number"), number, -1, lastPage, Tr::tr("Automatic"))
        .rare();
}

void NamedColor::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.color("color", Tr::tr("Colour"), color).kind.required = true;
}

void Project::describe(PropertyList& properties)
{
    properties.text("name", Tr::tr("Name"), name, TextRole::Name);
    properties.text("program", Tr::tr("8051 program"), program, TextRole::ProgramFile)
        .when(panel.isT5l());
}

Project Project::create(const QString& name, const PanelSettings& panel)
{
    return {.name = name, .panel = panel, .screens = {Page{Tr::tr("Home")}}};
}

const QList<Page>& Project::pages(PageRef::Kind kind) const
{
    return kind == PageRef::Kind::Screen ? screens : components;
}

QList<Page>& Project::pages(PageRef::Kind kind)
{
    return kind == PageRef::Kind::Screen ? screens : components;
}

std::vector<PageRef> Project::allPages() const
{
    std::vector<PageRef> refs;
    for (const auto kind : {PageRef::Kind::Screen, PageRef::Kind::Component}) {
        for (qsizetype i = 0; i < pages(kind).size(); ++i)
            refs.push_back({kind, i});
    }
    return refs;
}

const IconAsset* Project::findIcon(const QString& iconName) const
{
    for (const LibraryAsset& library : libraries) {
        if (const IconAsset* icon = findNamed(library.icons, iconName))
            return icon;
    }
    return nullptr;
}

Color Project::resolve(const ColorValue& color) const
{
    if (color.name.isEmpty())
        return color.own;
    const NamedColor* named = findNamed(colors, color.name);
    return named != nullptr ? named->color.own : black;
}

QString Project::translate(const QString& text, const QString& language) const
{
    const QString translation = translations.value(text).value(language);
    return translation.isEmpty() ? text : translation;
}

QStringList Project::sourceFiles() const
{
    QStringList files;
    forEachFile(*this, [&](const QString& file) { files << file; });
    files << typefaceFiles();
    files.removeDuplicates();
    files.removeOne(QString());
    files.removeOne(drawnFile);
    return files;
}

QStringList Project::typefaceFiles() const
{
    QStringList files;
    const auto note = [&](const SmoothType& type) {
        if (type.isSet() && !files.contains(type.typeface) && !SmoothFace::bundled(type.typeface))
            files << type.typeface;
    };
    note({theme.typeface});
    for (const NamedTextStyle& style : textStyles)
        note(style.smooth);
    for (const PageRef ref : allPages())
        forEachElement(page(ref).elements,
                       [&](const Element& element) { note(element.shape.type()); });
    return files;
}

void Project::replaceSourceFile(const QString& from, const QString& to)
{
    if (from == to)
        return;
    const auto replace = [&](QString& file) { file = file == from ? to : file; };
    forEachFile(*this, replace);
    if (!typefaceFiles().contains(from))
        return;
    replace(theme.typeface);
    for (NamedTextStyle& style : textStyles)
        replace(style.smooth.typeface);
    for (const PageRef ref : allPages()) {
        editEachElement(page(ref).elements, [&](Element& element) {
            if (element.shape.type().typeface == from)
                setProperty(element, "typeface", to);
        });
    }
}

void Project::applyTextStyles()
{
    for (const PageRef ref : textStyles.isEmpty() ? std::vector<PageRef>() : allPages()) {
        editEachElement(page(ref).elements, [this](Element& element) {
            const SmoothType type = element.shape.type();
            if (const NamedTextStyle* style = findNamed(textStyles, type.style);
                style != nullptr &&
                (type.typeface != style->smooth.typeface || type.size != style->smooth.size)) {
                setProperty(element, "typeface", style->smooth.typeface);
                setProperty(element, "size", style->smooth.size);
            }
        });
    }
}

QString toName(QString text)
{
    return text.remove('#').simplified();
}

QString uniqueName(const QString& wanted, const QStringList& taken, QChar separator)
{
    QString stem = wanted;
    bool numbered = false;
    if (const qsizetype at = wanted.lastIndexOf(separator);
        at > 0 && wanted.mid(at + 1).toInt(&numbered) > 0)
        stem = wanted.left(at);

    QString name = wanted;
    for (int number = 2; taken.contains(name, Qt::CaseInsensitive); ++number)
        name = stem + separator + QString::number(number);
    return name;
}

} // namespace t5
