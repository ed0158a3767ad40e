#include "ui/widgets/banner.h"

#include "engine/diagnostics/tr.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace t5::ui {

Banner::Banner(QWidget& over) : QFrame(&over), m_text(plainLabel()), m_button(new QPushButton)
{
    over.installEventFilter(this);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* sign = new QLabel;
    sign->setPixmap(icon(Severity::Warning).pixmap({18, 18}, devicePixelRatio()));
    auto* closer = new QToolButton;
    closer->setAutoRaise(true);
    closer->setDefaultAction(makeAction(this, {Tr::tr("Dismiss"), "close"}, [this] { hide(); }));
    m_text->setWordWrap(true);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        // A copy, since it may show the next message.
        const auto run = m_run;
        run();
    });

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 8, 8, 8);
    layout->addWidget(sign);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_button);
    layout->addWidget(closer);
    hide();
}

void Banner::showMessage(const QString& text, const QString& caption, std::function<void()> run)
{
    m_text->setText(text);
    m_button->setText(caption);
    m_button->setVisible(!caption.isEmpty());
    m_run = std::move(run);
    m_isRefusal = false;
    place();
    show();
    raise();
}

void Banner::place()
{
    constexpr int margin = 16;
    const QSize room = parentWidget()->size();
    const int width = std::min(room.width() - 2 * margin, 120 * letterWidth(*this));
    layout()->invalidate();
    const int height = layout()->totalHeightForWidth(width);
    setGeometry((room.width() - width) / 2, room.height() - height - margin, width, height);
}

bool Banner::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void Banner::paintEvent(QPaintEvent* /*event*/)
{
    constexpr int radius = 6;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QColor(240, 170, 40));
    for (const QColor& layer : {palette().color(QPalette::Window), QColor(240, 170, 40, 70)}) {
        painter.setBrush(layer);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    }
}

void Banner::showRefusal(const QString& reason)
{
    showMessage(fill(Tr::tr("That was not done, because of what it would lead to. %1"), reason));
    m_isRefusal = true;
}

void Banner::dismissRefusal()
{
    if (m_isRefusal)
        hide();
}

void Banner::dismiss(const QString& text)
{
    if (m_text->text() == text)
        hide();
}

} // namespace t5::ui
