#pragma once

#include "engine/diagnostics/diagnostic.h"
#include "engine/link/traffic.h"

#include <QObject>

namespace t5 {

/// Something that sits on a host's line and reports what passes, on the event loop of its thread.
class LineServer : public QObject {
    Q_OBJECT

public:
    /// What the host is to open.
    [[nodiscard]] virtual QString location() const = 0;

    /// Deals with what has arrived by now.
    virtual void drain() = 0;

Q_SIGNALS:
    void traffic(t5::Flow flow, const t5::Bytes& bytes);
    /// All that the host sent, with what the panel then loses.
    void hostSent(const t5::Bytes& bytes);
    /// An error means that it has stopped.
    void noticed(const t5::Diagnostic& news);
};

} // namespace t5
