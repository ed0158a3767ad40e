#include "ui/properties/color_picker.h"

#include "engine/diagnostics/tr.h"
#include "ui/appearance/icons.h"
#include "ui/properties/color_plane.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>

namespace t5::ui {

ColorPicker::ColorPicker(Color color, const Options& options, QWidget* anchor)
    : QFrame(anchor, Qt::Popup), m_plane(new ColorPlane), m_hex(new QLineEdit), m_raw(new QLineEdit)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setFrameShape(StyledPanel);
    connect(m_plane, &ColorPlane::picked, this, &ColorPicker::pick);

    auto* codes = new QHBoxLayout;
    m_hex->setAccessibleName(Tr::tr("Hex colour"));
    m_raw->setAccessibleName("RGB565");
    for (QLineEdit* edit : {m_hex, m_raw}) {
        edit->setToolTip(edit->accessibleName());
        codes->addWidget(edit);
        connect(edit, &QLineEdit::editingFinished, this, [this, edit] {
            if (const auto typed = parse(edit->text()); typed && edit->isModified())
                pick(*typed);
        });
    }

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_plane);
    layout->addLayout(makeChannels());
    layout->addLayout(codes);
    layout->addLayout(makeButtons(options));
    if (!options.named.isEmpty())
        layout->addWidget(makeNamedList(options.named));
    showColor(color);
    popUpAt(*anchor);
    m_hex->setFocus();
    m_hex->selectAll();
}

std::optional<Color> ColorPicker::parse(const QString& text)
{
    const QString code = text.trimmed();
    if (code.startsWith("0x", Qt::CaseInsensitive)) {
        bool valid = false;
        const Color color{code.mid(2).toUShort(&valid, 16)};
        return valid ? std::optional(color) : std::nullopt;
    }
    const auto value = ColorValue::parse(code.startsWith('#') ? code : '#' + code);
    return value ? std::optional(value->own) : std::nullopt;
}

QLayout* ColorPicker::makeChannels()
{
    const std::array names{Tr::tr("R"), Tr::tr("G"), Tr::tr("B")};
    auto* layout = new QHBoxLayout;
    for (std::size_t i = 0; i < m_channels.size(); ++i) {
        auto* box = m_channels.at(i) = new NumberBox;
        box->setMaximum(i == 1 ? 63 : 31);
        box->setAccessibleName(names.at(i));
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, [this] {
            pick(Color::fromRgb(m_channels[0]->value() << 3, m_channels[1]->value() << 2,
                                m_channels[2]->value() << 3));
        });
        layout->addWidget(plainLabel(names.at(i)));
        layout->addWidget(box, 1);
    }
    return layout;
}

QLayout* ColorPicker::makeButtons(const Options& options)
{
    auto* layout = new QHBoxLayout;
    const auto add = [&](std::string_view sign, const QString& text,
                         void (ColorPicker::*request)()) {
        auto* button = new QPushButton(icon(sign), text);
        connect(button, &QPushButton::clicked, this, [this, request] {
            close();
            (this->*request)();
        });
        layout->addWidget(button);
    };
    if (options.offersEyedropper)
        add("eyedropper", Tr::tr("From canvas"), &ColorPicker::eyedropperRequested);
    if (options.offersNaming)
        add("add", Tr::tr("Name it…"), &ColorPicker::namingRequested);
    return layout;
}

QWidget* ColorPicker::makeNamedList(const QList<NamedColor>& named)
{
    constexpr int mostRows = 8;
    auto* list = new QListWidget;
    list->setAccessibleName(Tr::tr("Project colours"));
    for (const NamedColor& each : named)
        list->addItem(new QListWidgetItem(swatch(each.color.own), each.name));
    list->setFixedHeight(list->sizeHintForRow(0) * std::min(list->count(), mostRows) +
                         2 * list->frameWidth());
    const auto choose = [this](const QListWidgetItem* item) {
        Q_EMIT picked({black, item->text()});
        close();
    };
    connect(list, &QListWidget::itemClicked, this, choose);
    connect(list, &QListWidget::itemActivated, this, choose);
    return list;
}

void ColorPicker::showColor(Color color)
{
    const std::array levels{color.red5(), color.green6(), color.blue5()};
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const QSignalBlocker quiet(m_channels.at(i));
        m_channels.at(i)->setValue(levels.at(i));
    }
    m_plane->setColor(color);
    m_hex->setText(ColorValue{color}.toString());
    m_raw->setText(QString::fromStdString(toHex(color)));
}

void ColorPicker::pick(Color color)
{
    showColor(color);
    Q_EMIT picked({color});
}

void ColorPicker::popUpAt(const QWidget& anchor)
{
    resize(minimumSizeHint());
    const QRect room = anchor.screen()->availableGeometry();
    QRect box(anchor.mapToGlobal(QPoint(anchor.width() - width(), anchor.height())), size());
    box.moveTo(std::max(room.left(), std::min(box.left(), room.right() - box.width())),
               std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));
    move(box.topLeft());
    show();
}

void ColorPicker::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        close();
    else
        QFrame::keyPressEvent(event);
}

} // namespace t5::ui
