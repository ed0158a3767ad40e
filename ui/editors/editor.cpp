#include "ui/editors/editor.h"

#include "engine/diagnostics/tr.h"
#include "ui/appearance/icons.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QLocale>
#include <QPushButton>
#include <QScrollArea>

namespace t5::ui {

Editor::Editor(Scope scope)
    : m_scope(scope), m_body(new QVBoxLayout), m_refresh([this] {
          if (isVisible())
              refresh();
      })
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(m_body, 1);
    m_body->setContentsMargins(9, 6, 9, 6);
    m_body->setSpacing(6);
}

void Editor::addToSide(QWidget* widget)
{
    if (m_side == nullptr) {
        auto* column = new QWidget;
        m_side = new QVBoxLayout(column);
        m_side->addStretch();
        auto* area = new QScrollArea;
        area->setWidget(column);
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        area->setFixedWidth(54 * letterWidth(*this));
        layout()->addWidget(area);
    }
    m_side->insertWidget(m_side->count() - 1, widget);
}

void Editor::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

QPushButton* makeButton(const QString& text, std::string_view sign, std::function<void()> run)
{
    auto* button = new QPushButton(sign.empty() ? QIcon() : icon(sign), text);
    button->setAccessibleName(QString(text).remove('&'));
    QObject::connect(button, &QPushButton::clicked, button, std::move(run));
    return button;
}

QString groupedNumber(std::size_t number)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(static_cast<qulonglong>(number));
}

QString describeBanks(BankRange banks)
{
    return banks.count() == 1 ? fill(Tr::tr("bank %1"), banks.first)
                              : fill(Tr::tr("banks %1 to %2"), banks.first, banks.last);
}

} // namespace t5::ui
