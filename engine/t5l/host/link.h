#pragma once

#include "engine/diagnostics/progress.h"
#include "engine/link/serial_port.h"
#include "engine/t5l/formats/fields.h"
#include "engine/t5l/protocol/frames.h"

#include <QEventLoop>
#include <QIODevice>

namespace t5::t5l {

/// A host's line to a panel. Each call waits for the answer, and asks again if that gets lost.
class Link {
public:
    enum class Search : std::uint8_t { AsGiven, AnySettings };

    /// Every wait ends when `progress` is cancelled.
    explicit Link(const Progress& progress = Progress::unwatched()) : m_progress(progress) {}

    [[nodiscard]] Result<> connect(const PortSettings& settings, Search search);
    /// Those that were found.
    [[nodiscard]] const PortSettings& settings() const { return m_settings; }

    /// Frames that write variables.
    [[nodiscard]] Result<> send(const std::vector<Bytes>& frames);
    [[nodiscard]] Result<> write(Vp vp, ByteView data);
    [[nodiscard]] Result<Bytes> read(Vp vp, int words);
    /// Writes a request to a system variable. Says whether the panel then cleared its key.
    [[nodiscard]] Result<bool> request(Vp vp, ByteView data);
    /// The panel does not always answer that.
    void reset();

private:
    /// The body of the first reply that starts with `start`.
    [[nodiscard]] std::optional<Bytes> exchange(ByteView frame, ByteView start, int tries);
    [[nodiscard]] std::optional<Bytes> ask(Vp vp, int words, int tries);
    [[nodiscard]] Bytes framed(ByteView body) const
    {
        return frameFor(body, m_settings.crc == Crc::On);
    }
    [[nodiscard]] Failure lost() const;

    const Progress& m_progress;
    /// A serial port needs the thread to have an event dispatcher.
    QEventLoop m_dispatcher;
    std::unique_ptr<QIODevice> m_line;
    PortSettings m_settings;
    /// Some kernels do not answer a write.
    bool m_confirmsWrites = true;
};

} // namespace t5::t5l
