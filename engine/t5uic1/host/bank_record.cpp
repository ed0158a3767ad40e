#include "engine/t5uic1/host/bank_record.h"

#include "engine/t5uic1/host/sending.h"
#include "engine/values/qt_bytes.h"

#include <QCryptographicHash>

namespace t5 {
namespace {

// If the write loses a byte of its address, what is left is out of range, thanks to the FF.
constexpr std::array<std::uint8_t, 4> signature{0xFF, 'T', '5', 'S'};
constexpr std::size_t recordBytes = signature.size() + std::size_t{8} * bankCount;

// It ends where writes must end, so one that has lost its tail and runs on is refused whole.
constexpr ReadMemory readRecord{Memory::Flash, capacity(Memory::Flash) - 1 - recordBytes,
                                recordBytes};

} // namespace

std::optional<BankRecord> BankRecord::readFrom(PanelPort& port)
{
    auto data = port.read(readRecord, 3);
    // A record that is merely missed would go on to describe banks that have changed.
    if (!data && port.shakeHands(3))
        data = port.read(readRecord, 5);
    if (!data)
        return std::nullopt;
    BankRecord record;
    if (startsWith(*data, signature)) {
        for (const std::uint8_t* next = &(*data)[signature.size()];
             Digest & digest : record.m_digests)
            std::copy_n(std::exchange(next, next + digestBytes), digestBytes, digest.begin());
        return record;
    }
    const bool isBlank = *data == Bytes(recordBytes, 0xFF) || *data == Bytes(recordBytes, 0x00);
    return isBlank ? std::optional(record) : std::nullopt;
}

bool BankRecord::writeTo(PanelPort& port) const
{
    Bytes data(signature.begin(), signature.end());
    for (const Digest& digest : m_digests)
        append(data, digest);
    for (int tries = 0; tries < 3 && port.isOpen(); ++tries) {
        port.forgetReplies();
        for (const WriteMemory& write :
             writesFor(Memory::Flash, readRecord.address, data, port.settings().crc)) {
            port.send(write);
            std::ignore = port.expect<FlashWritten>(std::chrono::milliseconds(1500));
        }
        if (port.read(readRecord, 2) == data)
            return true;
    }
    return false;
}

BankRecord::Digest BankRecord::digestOf(const BankImage& image)
{
    const QByteArray hash =
        QCryptographicHash::hash(QByteArrayView(image.contents), QCryptographicHash::Sha256);
    Digest digest{};
    // Without their top bits, the bytes cannot spell a frame's tail.
    std::ranges::transform(viewOf(hash).first(digestBytes), digest.begin(), [](std::uint8_t byte) {
        return static_cast<std::uint8_t>(byte & 0x7FU);
    });
    return digest;
}

bool BankRecord::has(const BankImage& image) const
{
    return m_digests.at(static_cast<std::size_t>(image.bank)) == digestOf(image);
}

void BankRecord::add(const BankImage& image)
{
    m_digests.at(static_cast<std::size_t>(image.bank)) = digestOf(image);
}

bool BankRecord::withdraw(PanelPort& port, BankSet banks)
{
    const BankRecord before = *this;
    for (std::size_t bank = 0; bank < m_digests.size(); ++bank) {
        if (banks[bank])
            m_digests.at(bank) = {};
    }
    if (*this == before || writeTo(port))
        return true;
    *this = before;
    return false;
}

} // namespace t5
