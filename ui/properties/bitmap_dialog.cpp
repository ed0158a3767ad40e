#include "ui/properties/bitmap_dialog.h"

#include "engine/pixels/qt_images.h"
#include "ui/document/insertion.h"
#include "ui/properties/pixel_editor.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace t5::ui {
namespace {

/// An image with transparent parts gives its shape, and any other its light pixels.
Result<Bitmap> bitmapFromImage(const QString& path, Size screen)
{
    return readSourceFile(path)
        .and_then([&](const Bytes& contents) { return decodeSourceImage(contents, path); })
        .map([&](QImage image) {
            const QSize size =
                image.size().scaled(image.size().boundedTo(toQSize(screen)), Qt::KeepAspectRatio);
            image = fitted(image, toSize(size.expandedTo({1, 1})), Fit::Stretch);
            Bitmap shape = Bitmap::generate(toSize(image.size()), [&](Point p) {
                return qAlpha(image.pixel(p.x, p.y)) >= 128;
            });
            if (!rectanglesOf(inverted(shape.view()).view()).empty())
                return shape;
            return Bitmap::generate(shape.size(),
                                    [&](Point p) { return qGray(image.pixel(p.x, p.y)) >= 128; });
        });
}

class BitmapDialog : public QDialog {
public:
    BitmapDialog(const Bitmap& bitmap, Size screen, QWidget* parent) : QDialog(parent)
    {
        setWindowTitle(Tr::tr("Edit bitmap"));
        resize(620, 520);
        auto* tools = new QHBoxLayout;
        addSide(*tools, Tr::tr("Width"), m_width);
        addSide(*tools, Tr::tr("Height"), m_height);
        tools->addStretch();
        addButton(*tools, Tr::tr("&Invert"),
                  [this] { setBitmap(inverted(this->bitmap().view())); });
        addButton(*tools, Tr::tr("C&lear"), [this] { setBitmap(Bitmap(this->bitmap().size())); });
        addButton(*tools, Tr::tr("&From image…"), [this, screen] { load(screen); });

        auto* layout = new QVBoxLayout(this);
        layout->addLayout(tools);
        layout->addWidget(m_editor);
        addDialogButtons(this);
        setBitmap(bitmap);
    }

    [[nodiscard]] const Bitmap& bitmap() const { return m_editor->bitmap(); }

private:
    void addSide(QBoxLayout& tools, const QString& name, QSpinBox* box)
    {
        box->setRange(1, maxBitmapWidth);
        box->setKeyboardTracking(false);
        box->setAccessibleName(name);
        connect(box, &QSpinBox::valueChanged, this, [this] {
            setBitmap(
                cropped(bitmap().view(), Rect::at({}, {m_width->value(), m_height->value()})));
        });
        tools.addWidget(plainLabel(name));
        tools.addWidget(box);
    }

    void addButton(QBoxLayout& tools, const QString& text, const std::function<void()>& run)
    {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, run);
        tools.addWidget(button);
    }

    void setBitmap(const Bitmap& bitmap)
    {
        const QSignalBlocker quietWidth(m_width);
        const QSignalBlocker quietHeight(m_height);
        m_width->setValue(bitmap.size().width);
        m_height->setValue(bitmap.size().height);
        m_editor->setBitmap(bitmap);
    }

    void load(Size screen)
    {
        const QString path = chooseImageFile(this, Tr::tr("Choose an image"));
        if (path.isEmpty())
            return;
        if (const auto loaded = bitmapFromImage(path, screen))
            setBitmap(*loaded);
        else
            showError(this, Tr::tr("The image cannot be used."), {loaded.error()});
    }

    PixelEditor* m_editor = new PixelEditor;
    QSpinBox* m_width = new NumberBox;
    QSpinBox* m_height = new NumberBox;
};

} // namespace

std::optional<Bitmap> editBitmap(const Bitmap& bitmap, const FieldContext& context, QWidget* parent)
{
    BitmapDialog dialog(bitmap, context.document->project().panel.screenSize(), parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.bitmap()) : std::nullopt;
}

} // namespace t5::ui
