#include "ui/t5l/wiring_view.h"

#include "engine/t5l/core/core.h"
#include "engine/t5l/emulator/panel.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDir>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace t5::ui {
namespace {

constexpr int pinsOfAPort = 8;

} // namespace

WiringView::WiringView(Playback& playback, LineSource& source)
    : m_playback(playback), m_source(source)
{
    auto* grid = new QGridLayout(this);
    grid->setSpacing(2);
    grid->setContentsMargins(6, 0, 6, 0);
    for (int pin = 0; pin < pinsOfAPort; ++pin)
        grid->addWidget(plainLabel(QString::number(pin)), 0, pinsOfAPort - pin, Qt::AlignHCenter);
    for (std::size_t port = 0; port < m_pins.size(); ++port)
        addPins(*grid, port);
    for (int uart = t5l::Uart::first + 1; uart <= t5l::Uart::last; ++uart)
        addUart(*grid, uart);
    grid->setRowStretch(grid->rowCount(), 1);
    connect(&playback, &Playback::grew, this, [this] {
        for (auto& entry : m_bridges)
            entry.second.follow(m_playback.recording().latest().as<t5l::Panel>());
    });
}

void WiringView::addPins(QGridLayout& grid, std::size_t port)
{
    const int row = grid.rowCount();
    grid.addWidget(plainLabel(fill("P%1", port)), row, 0);
    for (int pin = 0; pin < (port == 3 ? pinsOfAPort / 2 : pinsOfAPort); ++pin) {
        QCheckBox* box = m_pins.at(port).emplace_back(new QCheckBox);
        box->setAccessibleName(fill("P%1.%2", port, pin));
        box->setToolTip(
            fill(Tr::tr("%1 is high while it is ticked. It is grey while the program drives it."),
                 box->accessibleName()));
        grid.addWidget(box, row, pinsOfAPort - pin, Qt::AlignHCenter);
        connect(box, &QCheckBox::clicked, this, [this, port, bit = 1U << pin](bool isHigh) {
            unsigned& levels = m_levels.at(port);
            levels = isHigh ? levels | bit : levels & ~bit;
            m_source.operate(t5l::pinsOperation(port, levels));
        });
    }
}

void WiringView::addUart(QGridLayout& grid, int uart)
{
    auto* isOpen = new QCheckBox(fill("UART%1", uart));
    isOpen->setAccessibleName(isOpen->text());
    isOpen->setToolTip(Tr::tr("Make it a pseudo-terminal. For UART2, stand in for a panel."));
    auto* link = new QLineEdit(QDir::temp().filePath(fill("t5uart%1", uart)));
    link->setAccessibleName(fill(Tr::tr("Link of UART%1"), uart));
    const int row = grid.rowCount();
    grid.addWidget(isOpen, row, 0);
    grid.addWidget(link, row, 1, 1, pinsOfAPort);
    connect(isOpen, &QCheckBox::clicked, this, [=, this](bool opens) {
        m_bridges.erase(uart);
        if (opens) {
            auto bridge = t5l::UartBridge::open(
                uart, link->text(), m_playback.recording().latest().as<t5l::Panel>(),
                [this](const Bytes& operation) { m_source.operate(operation); });
            if (bridge)
                m_bridges.emplace(uart, std::move(*bridge));
            else
                showError(this, Tr::tr("The line cannot be opened."), {bridge.error()});
        }
        isOpen->setChecked(m_bridges.contains(uart));
        link->setReadOnly(isOpen->isChecked());
        m_playback.setWired(!m_bridges.empty());
    });
}

void WiringView::follow(const t5l::Core& core)
{
    for (std::size_t port = 0; port < m_pins.size(); ++port) {
        for (unsigned bit = 1; QCheckBox * box : m_pins.at(port)) {
            box->setChecked((core.chip().levels(port) & bit) != 0);
            box->setEnabled((core.chip().outputs(port) & bit) == 0);
            bit <<= 1U;
        }
    }
}

void WiringView::applyTo(Device& panel) const
{
    for (std::size_t port = 0; port < m_levels.size(); ++port)
        panel.operate(t5l::pinsOperation(port, m_levels.at(port)));
}

} // namespace t5::ui
