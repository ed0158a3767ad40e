#include "ui/document/insertion.h"

#include "engine/card/archive.h"
#include "engine/design/edit/arrange.h"
#include "engine/design/edit/icon_edits.h"
#include "engine/design/edit/image_edits.h"
#include "engine/design/elements/animation_shape.h"
#include "engine/design/elements/component_shape.h"
#include "engine/design/elements/icon_shape.h"
#include "engine/design/elements/picture_shape.h"
#include "engine/design/elements/shape_types.h"
#include "engine/design/elements/state_icon_shape.h"
#include "engine/design/model/references.h"
#include "engine/link/stream_reader.h"
#include "engine/t5uic1/import/lone_file.h"
#include "engine/values/qt_bytes.h"
#include "ui/jobs/background.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QImageReader>
#include <QMimeData>
#include <QSettings>

namespace t5::ui {
namespace {

constexpr auto shapeMimeType = "application/x-t5studio-shape";
constexpr auto itemMimeType = "application/x-t5studio-item";
constexpr auto imageFolderKey = "folders/images";
constexpr Point cascade{8, 8};

QString imageFilter()
{
    QStringList patterns;
    for (const QByteArray& format : QImageReader::supportedImageFormats())
        patterns << "*." + format;
    return fill(Tr::tr("Images (%1);;All files (*)"), patterns.join(' '));
}

void moveIntoPlace(Element& element, const ElementList& others, DropPoint at, const Scene& scene)
{
    const Rect screen = scene.screen();
    const Rect bounds = element.shape.bounds(scene);
    const Rect corners{0, 0, std::max(0, screen.width() - bounds.width()),
                       std::max(0, screen.height() - bounds.height())};
    const Point middle = at.value_or(Point{screen.width() / 2, screen.height() / 2});
    Point corner = corners.nearestTo(middle - Point{bounds.width() / 2, bounds.height() / 2});

    const auto isTaken = [&](const Element& other) {
        return other.shape.bounds(scene).topLeft() == corner;
    };
    while (std::ranges::any_of(others, isTaken) && corners.contains(corner + cascade))
        corner = corner + cascade;
    element.shape.translate(corner - bounds.topLeft());
}

/// A gesture, because a new image or label has no size until it has been built.
void insert(Document& document, const QString& title, DropPoint at,
            const std::function<ElementList(Draft&)>& make)
{
    ElementList made;
    Project withImages;
    const auto addTo = [&](Draft& draft, bool placed) {
        for (Element element : made) {
            ElementList& list = draft.elements();
            const bool isBackground = !element.shape.isMovable();
            if (placed && !isBackground)
                moveIntoPlace(element, list, at, document.scene());
            if (isBackground && !list.isEmpty() && !list.front().shape.isMovable())
                list.removeFirst();
            list.insert(isBackground ? 0 : list.size(), element);
        }
        if (!made.isEmpty())
            draft.selection = {idsOf(made)};
    };

    document.beginGesture(title);
    document.updateGesture([&](Draft& draft) {
        made = make(draft);
        withImages = draft.project;
        addTo(draft, false);
    });
    if (!made.isEmpty() && findElement(document.page().elements, made.back().id) != nullptr) {
        document.updateGesture([&](Draft& draft) {
            draft.project = withImages;
            addTo(draft, true);
        });
    }
    document.finishGesture();
}

Element elementFor(const Item& item, const Project& project, const ImageStore& images)
{
    if (item.target == Target::Icon)
        return iconElement(project, images, item.name);
    if (item.target == Target::Picture)
        return {PictureShape{item.name}};
    return {ComponentShape{.component = item.name}};
}

Item addImage(Project& project, const ImageStore& images, const QString& file,
              std::optional<Target> as)
{
    if (as ? as == Target::Picture : looksLikePicture(project, images, file))
        return {Target::Picture, addPicture(project, images, file)};
    return {Target::Icon, addIcon(project, images, file)};
}

/// The kind of image that a new shape cannot do without.
std::optional<Target> imageNeededBy(const Shape& shape)
{
    if (shape.as<StateIconShape>() != nullptr)
        return Target::Icon;
    const auto references = referencesIn(propertiesOf(shape));
    return references.empty() ? std::nullopt : std::optional(references.front().target);
}

/// `names` are images of the kind that it needs, the preferred ones first.
Element withImages(Shape shape, const QStringList& names, const Project& project,
                   const ImageStore& images)
{
    if (shape.key() == "icon")
        return iconElement(project, images, names.front());
    setProperty(shape, "picture", names.front());
    setProperty(shape, "firstIcon", names.front());
    setProperty(shape, "lastIcon", names.back());
    setProperty(shape, "icons", names);
    return {shape};
}

} // namespace

void insertShape(Document& document, std::string_view key, DropPoint at, QWidget* parent)
{
    const auto shape = makeShape(key);
    if (!shape)
        return;
    const auto needed = imageNeededBy(*shape);
    QStringList names = needed ? namesOf(document.project(), *needed).mid(0, 1) : QStringList();
    if (const auto& selected = document.selection().item; selected && selected->target == needed)
        names = {selected->name};
    QStringList files;
    if (needed && names.isEmpty()) {
        files = takeIntoStore(
            document,
            chooseImageFiles(parent, fill(Tr::tr("Choose an image for: %1"), shape->title())),
            needed, parent);
        if (files.isEmpty())
            return;
    }
    insert(document, fill(Tr::tr("Add %1"), shape->title()), at, [&](Draft& draft) -> ElementList {
        for (const QString& file : files)
            names << addImage(draft.project, document.images(), file, needed).name;
        return {needed ? withImages(*shape, names, draft.project, document.images())
                       : Element{smoothened(*shape)}};
    });
}

void insertItem(Document& document, const Item& item, DropPoint at)
{
    insert(document, fill(Tr::tr("Add %1"), titleOf(item.target)), at, [&](Draft& draft) {
        return ElementList{elementFor(item, draft.project, document.images())};
    });
}

void importImages(Document& document, const QStringList& paths, std::optional<Target> as,
                  DropPoint at, QWidget* parent)
{
    const QStringList files = takeIntoStore(document, paths, as, parent);
    insert(document, Tr::tr("Add images"), at, [&](Draft& draft) {
        ElementList elements;
        for (const QString& file : files) {
            const Item item = addImage(draft.project, document.images(), file, as);
            draft.selection = {{}, item};
            if (at)
                elements << elementFor(item, draft.project, document.images());
        }
        // The frames of one file are placed as what they are.
        if (paths.size() == 1 && elements.size() > 1 &&
            elements.front().shape.as<IconShape>() != nullptr)
            return ElementList{{AnimationShape{
                {}, elements.front().shape.as<IconShape>()->icon, draft.selection.item->name}}};
        return elements;
    });
}

QStringList takeIntoStore(Document& document, const QStringList& paths, std::optional<Target> as,
                          QWidget* parent)
{
    QStringList files;
    Diagnostics faults;
    ImageStore store = document.images();
    const bool isWhole =
        runWithProgress(parent, Tr::tr("Reading the images"), [&](Progress& progress) {
            for (qsizetype i = 0; i < paths.size() && progress.reach(i, paths.size()); ++i) {
                const auto taken = as == Target::Picture
                                       ? store.import(paths[i]).map(
                                             [](const QString& file) { return QStringList{file}; })
                                       : store.importFrames(paths[i]);
                taken ? files.append(*taken) : faults.push_back(taken.error());
            }
            return !progress.isCancelled();
        });
    if (!isWhole)
        return {};
    document.images() = std::move(store);
    if (!faults.empty())
        showError(parent, Tr::tr("Not every image could be added."), faults);
    return files;
}

void replaceImage(Document& document, const Item& image, QWidget* parent)
{
    const QString path = chooseImageFile(parent, Tr::tr("Replace image"));
    const QStringList files =
        path.isEmpty() ? QStringList() : takeIntoStore(document, {path}, Target::Picture, parent);
    if (files.isEmpty())
        return;
    document.edit(Tr::tr("Replace image"), [&](Draft& draft) {
        if (image.target == Target::Picture)
            setItemProperty(draft.project, image, "file", files.front());
        else if (const auto slot = slotOf(draft.project, image.name))
            std::ignore = putIcons(draft.project, document.images(), files, *slot, Taken::Replace);
    });
}

QStringList chooseImageFiles(QWidget* parent, const QString& title)
{
    QStringList paths =
        QFileDialog::getOpenFileNames(parent, title, QSettings().value(imageFolderKey).toString(),
                                      imageFilter(), nullptr, QFileDialog::HideNameFilterDetails);
    if (!paths.isEmpty())
        QSettings().setValue(imageFolderKey, QFileInfo(paths.front()).absolutePath());
    return paths;
}

QString chooseImageFile(QWidget* parent, const QString& title)
{
    return QFileDialog::getOpenFileName(parent, title, QSettings().value(imageFolderKey).toString(),
                                        imageFilter(), nullptr, QFileDialog::HideNameFilterDetails);
}

QMimeData* shapeMimeData(std::string_view key)
{
    auto* data = new QMimeData;
    data->setData(shapeMimeType, toQString(key).toUtf8());
    return data;
}

QMimeData* itemMimeData(const Item& item)
{
    auto* data = new QMimeData;
    data->setData(itemMimeType, static_cast<char>(item.target) + item.name.toUtf8());
    return data;
}

QStringList localFilesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

bool opensOnItsOwn(const QString& path)
{
    return path.endsWith(projectSuffix, Qt::CaseInsensitive) || hasArchiveName(path) ||
           path.endsWith(".icl", Qt::CaseInsensitive) || QFileInfo(path).isDir() ||
           isRecordingFile(path) ||
           partOfFile(path).value_or(CardPart::Pictures) != CardPart::Pictures;
}

bool canInsert(const QMimeData& data)
{
    const QStringList files = localFilesIn(data);
    return data.hasFormat(shapeMimeType) || data.data(itemMimeType).size() > 1 ||
           (!files.isEmpty() && !opensOnItsOwn(files.front()));
}

std::function<void()> insertionOf(const QMimeData& data, Document& document, Point at,
                                  QWidget* parent)
{
    return [&document, at, parent, shape = data.data(shapeMimeType), item = data.data(itemMimeType),
            files = localFilesIn(data)] {
        if (!shape.isEmpty()) {
            insertShape(document, shape.toStdString(), at, parent);
        } else if (item.isEmpty()) {
            importImages(document, files, {}, at, parent);
        } else if (const Item dragged{static_cast<Target>(item.front()),
                                      QString::fromUtf8(item.mid(1))};
                   namesOf(document.project(), dragged.target).contains(dragged.name)) {
            // It may be from another window's project.
            insertItem(document, dragged, at);
        }
    };
}

} // namespace t5::ui
