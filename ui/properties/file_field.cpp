#include "engine/design/edit/font_edits.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/font.h"
#include "engine/fonts/smooth_face.h"
#include "engine/fonts/typeface.h"
#include "engine/platform/file_system.h"
#include "engine/t5l/formats/program.h"
#include "ui/document/insertion.h"
#include "ui/properties/field.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QFontDialog>
#include <QLineEdit>
#include <QStandardPaths>

namespace t5::ui {
namespace {

/// The first of the system's font folders that has anything in it.
QString fontFolder()
{
    QStringList folders = QStandardPaths::standardLocations(QStandardPaths::FontsLocation);
    for (const std::filesystem::path& folder : platform::fontFolders())
        folders << QDir(folder).path();
    for (const QString& folder : std::as_const(folders)) {
        if (QDir(folder).exists() && !QDir(folder).isEmpty())
            return folder;
    }
    return {};
}

QString choosePath(QWidget* parent, TextRole role)
{
    if (role == TextRole::TypefaceFile || role == TextRole::SmoothTypeface)
        return QFileDialog::getOpenFileName(
            parent, Tr::tr("Choose a typeface"), fontFolder(),
            Tr::tr("Fonts (*.ttf *.ttc *.otf *.otb *.bdf *.pcf *.pcf.gz);;All files (*)"));
    if (role == TextRole::FontFile)
        return QFileDialog::getOpenFileName(parent, Tr::tr("Choose a panel font"), {},
                                            Tr::tr("Panel fonts (*.hzk *.HZK);;All files (*)"));
    if (role == TextRole::ProgramFile)
        return QFileDialog::getOpenFileName(
            parent, Tr::tr("Choose the program"), {},
            Tr::tr("Programs (*.bin *.BIN *.hex *.HEX *.ihx);;All files (*)"));
    return chooseImageFile(parent, Tr::tr("Choose another file"));
}

Result<QString> takeIn(ImageStore& store, const QString& path, TextRole role)
{
    if (role == TextRole::File || role == TextRole::OptionalFile)
        return store.import(path);
    if (role == TextRole::ProgramFile) {
        // It stays where the compiler puts it, so that each new one is taken up.
        return store
            .import(path, "program",
                    [&](ByteView contents) {
                        return t5l::programImage(contents, path).map([](const auto&) {});
                    })
            .map([&](const QString& copy) {
                return store.folder().isEmpty() ? copy
                                                : QDir(store.folder()).relativeFilePath(path);
            });
    }
    return store.import(path, "fonts", [&](ByteView contents) {
        if (role == TextRole::FontFile)
            return Font::read(contents, path, Font()).map([](const Font&) {});
        if (role == TextRole::SmoothTypeface)
            return SmoothFace::fromBytes({contents.begin(), contents.end()}, path)
                .map([](const SmoothFace::Ref&) {});
        return Typeface::fromBytes({contents.begin(), contents.end()}, path)
            .map([](const Typeface&) {});
    });
}

} // namespace

Field makeSmoothTypefaceField(const FieldContext& context)
{
    auto* box = new NarrowComboBox;
    const auto shown = std::make_shared<QString>();
    const auto show = [box, shown, context](const PropertyValue& value) {
        *shown = std::get<QString>(value);
        box->clear();
        if (!context.kind.required)
            box->addItem(Tr::tr("None"), QString(""));
        for (const QString& name :
             SmoothFace::bundledNames() + context.document->project().typefaceFiles())
            box->addItem(name.section('/', -1), name);
        if (box->findData(*shown) < 0 && !shown->isEmpty())
            box->addItem(*shown, *shown);
        box->addItems({Tr::tr("An installed font…"), Tr::tr("Choose another file…")});
        box->setCurrentIndex(std::max(0, box->findData(*shown)));
    };
    QObject::connect(box, &QComboBox::activated, [=](int index) {
        ImageStore& store = context.document->images();
        const int fromEnd = box->count() - index;
        Result<QString> chosen = fromEnd > 2 ? box->itemData(index).toString() : *shown;
        show(*shown);
        if (fromEnd == 2) {
            QFontDialog dialog(box->window());
            dialog.setOption(QFontDialog::ScalableFonts);
            if (dialog.exec() == QDialog::Accepted)
                chosen = carryFont(dialog.selectedFont(), store);
        } else if (const QString path = fromEnd == 1
                                            ? choosePath(box->window(), TextRole::SmoothTypeface)
                                            : QString();
                   !path.isEmpty()) {
            chosen = takeIn(store, path, TextRole::SmoothTypeface);
        }
        if (chosen)
            context.commit(*chosen);
        else
            showError(box->window(), Tr::tr("The file cannot be used."), {chosen.error()});
        context.endStep();
    });
    return {box, show};
}

Field makeFileField(const FieldContext& context)
{
    const TextRole role = context.kind.role;
    auto* edit = new QLineEdit;
    edit->setReadOnly(true);
    edit->setStyleSheet("QLineEdit { background: palette(window); }");
    edit->setPlaceholderText(role == TextRole::FontFile ? Tr::tr("The built-in font")
                                                        : Tr::tr("None"));
    const auto commit = [context](const QString& file) {
        context.commit(file);
        context.endStep();
    };
    const auto choose = [=, &store = context.document->images()] {
        const QString path = choosePath(edit->window(), role);
        if (path.isEmpty())
            return;
        if (const auto file = takeIn(store, path, role))
            commit(*file);
        else
            showError(edit->window(), Tr::tr("The file cannot be used."), {file.error()});
    };
    QAction* clear = makeAction(edit, {Tr::tr("Use no file"), "close"}, [commit] { commit({}); });
    edit->addAction(makeAction(edit, {Tr::tr("Choose another file…"), "open"}, choose),
                    QLineEdit::TrailingPosition);
    edit->addAction(clear, QLineEdit::TrailingPosition);
    QObject::connect(edit, &QLineEdit::returnPressed, choose);
    return {edit, [=](const PropertyValue& value) {
                const auto& file = std::get<QString>(value);
                // A lone font has no project, and so no such folder.
                edit->setText(role == TextRole::FontFile ? file.section('/', -1) : file);
                clear->setVisible(role != TextRole::File && !edit->text().isEmpty());
            }};
}

} // namespace t5::ui
