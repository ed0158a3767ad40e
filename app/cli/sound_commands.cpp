#include "app/cli/command_line.h"
#include "engine/files/file_transaction.h"
#include "engine/files/files.h"
#include "engine/files/replaced_files.h"
#include "engine/t5l/formats/wae.h"

#include <QDir>
#include <QJsonArray>

namespace t5::cli {
namespace {

/// A wrong checksum is a warning here, since unpacking and packing is how to put it right.
Result<t5l::Wae> loadWae(const QString& path)
{
    return readFile(path, 64 * megabyte).and_then([&](const Bytes& contents) {
        auto sounds = t5l::readWae(contents, path);
        if (const auto fault = sounds ? t5l::soundChecksumFault(contents, path) : std::nullopt)
            report(*fault);
        return sounds;
    });
}

struct ListSounds {
    QString file;
    bool json = false;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, Tr::tr("A WAE file")).required();
        syntax.flag("--json", json, Tr::tr("As JSON"));
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto sounds = loadWae(file);
        if (!sounds)
            return report(sounds.error());
        QJsonArray array;
        for (const auto& [number, sound] : *sounds) {
            const qint64 length = t5l::playingTime(sound.size()) / std::chrono::milliseconds(1);
            array.append(QJsonObject{{"number", number},
                                     {"milliseconds", length},
                                     {"bytes", static_cast<qint64>(sound.size())}});
            if (!json)
                print(fill("%1\t%2\t%3", number, length, sound.size()));
        }
        if (json)
            printJson({{"sounds", array}});
        return ExitStatus::Done;
    }
};

struct UnpackSounds {
    QString file;
    QString output;

    void declare(Syntax& syntax)
    {
        syntax.input("FILE", "", file, Tr::tr("A WAE file")).required();
        syntax.output("-o,--output", "DIR", output, Tr::tr("For the sounds, such as 003.wav"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        const auto warnings = loadWae(file).and_then([this](const t5l::Wae& sounds) {
            FileTransaction transaction;
            for (const auto& [number, sound] : sounds)
                transaction.write(QDir(output).filePath(QString::asprintf("%03d.wav", number)),
                                  t5l::toWav(sound));
            return commitKeepingCopies(transaction, output);
        });
        return warnings ? report(*warnings) : report(warnings.error());
    }
};

struct PackSounds {
    QString folder;
    QString output;

    void declare(Syntax& syntax)
    {
        syntax.input("DIR", "", folder, Tr::tr("Sounds whose names start with their numbers"))
            .required();
        syntax
            .output("-o,--output", "FILE", output,
                    Tr::tr("The WAE file; its name's number is its first slot"))
            .required();
    }

    [[nodiscard]] ExitStatus run() const
    {
        Diagnostics warnings;
        const auto sounds = t5l::loadSoundFolder(folder, warnings);
        report(warnings);
        return report(sounds.and_then([this](const t5l::Wae& all) {
            return writeOutputs({{output, t5l::writeWae(all)}});
        }));
    }
};

} // namespace

void addSoundCommands(CommandLine& commands)
{
    commands.addFamily(
        {"wae", Tr::tr("List, unpack or pack the sounds of a T5L panel"), "list 40.wae"});
    commands.add<ListSounds>(
        {"wae list", Tr::tr("Each sound's number, milliseconds and bytes, one a line"), "40.wae"});
    commands.add<UnpackSounds>(
        {"wae unpack", Tr::tr("Write each sound as a WAV file"), "40.wae -o sounds"});
    commands.add<PackSounds>(
        {"wae pack", Tr::tr("Make a WAE file of a folder of sounds"), "sounds -o 40.wae"});
}

} // namespace t5::cli
