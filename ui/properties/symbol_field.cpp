#include "engine/fonts/smooth_face.h"
#include "ui/properties/field.h"
#include "ui/widgets/tile_list.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

namespace t5::ui {
namespace {

QImage symbolImage(const QString& name, int size, const QColor& color)
{
    const SmoothFace::Ref face = SmoothFace::bundled(SmoothFace::symbols);
    const char32_t character = face->namedCharacters().value(name, ' ');
    QImage image = face->coverage(QString::fromUcs4(&character, 1), size, size)
                       .convertToFormat(QImage::Format_ARGB32_Premultiplied);
    QPainter painter(&image);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), name.isEmpty() ? QColor(Qt::transparent) : color);
    painter.end();
    return image;
}

std::optional<QString> pickSymbol(const QString& current, bool isOptional, QWidget* parent)
{
    static constexpr int side = 40;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Choose a symbol"));
    dialog.resize(720, 520);
    auto* search = new QLineEdit;
    search->setAccessibleName(Tr::tr("Search by English name"));
    search->setPlaceholderText(search->accessibleName());
    auto* tiles = new TileList;
    tiles->setAccessibleName(dialog.windowTitle());
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(search);
    layout->addWidget(tiles);
    addDialogButtons(&dialog);

    QStringList names;
    const auto filter = [&](const QString& text) {
        names = SmoothFace::bundled(SmoothFace::symbols)->namedCharacters().keys();
        for (const QString& word : text.split(' ', Qt::SkipEmptyParts))
            names = names.filter(word, Qt::CaseInsensitive);
        if (isOptional && text.isEmpty())
            names.prepend({});
        tiles->setTiles(static_cast<int>(names.size()), {2 * side, side},
                        [names, color = dialog.palette().text().color(),
                         metrics = tiles->fontMetrics()](int index) {
                            return TileList::Tile{symbolImage(names[index], side, color),
                                                  metrics.elidedText(names[index].isEmpty()
                                                                         ? Tr::tr("None")
                                                                         : names[index],
                                                                     Qt::ElideMiddle, 2 * side),
                                                  names[index]};
                        });
        tiles->setCurrentIndex(
            tiles->model()->index(static_cast<int>(std::max<qsizetype>(
                                      0, names.indexOf(text.isEmpty() ? current : text))),
                                  0));
    };
    filter({});
    QObject::connect(search, &QLineEdit::textChanged, filter);
    QObject::connect(tiles, &TileList::activated, &dialog, &QDialog::accept);
    if (dialog.exec() != QDialog::Accepted || !tiles->currentIndex().isValid())
        return std::nullopt;
    return names.at(tiles->currentIndex().row());
}

} // namespace

Field makeSymbolField(const FieldContext& context)
{
    Field field = dialogField(
        context,
        [](const PropertyValue& name) {
            return std::get<QString>(name).isEmpty() ? Tr::tr("None") : std::get<QString>(name);
        },
        [context](const PropertyValue& name, QWidget* parent) {
            return pickSymbol(std::get<QString>(name), !context.kind.required, parent);
        });
    field.show = [showName = field.show,
                  button = static_cast<QPushButton*>(field.widget)](const PropertyValue& name) {
        showName(name);
        button->setIcon(QPixmap::fromImage(
            symbolImage(std::get<QString>(name), 32, button->palette().buttonText().color())));
    };
    return field;
}

} // namespace t5::ui
