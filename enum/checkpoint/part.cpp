#include "enum/checkpoint/part.hpp"

#include <fmt/core.h>

#include <locale>
#include <sstream>

namespace percseries::sweep {
namespace {

/// Any change to buckets, records, slots or the cuts' variables needs a new version.
constexpr int checkpoint_format = 1;
constexpr std::string_view signature = "percseries-checkpoint";

}  // namespace

void write_part(const std::filesystem::path& path, const PartLabel& label, const Store& store,
                const Share& share) {
    FrameWriter frames(path);
    frames.write(bytes_of(fmt::format("{} {} {} {} {} {} {} {} {}\n", signature, checkpoint_format,
                                      method_name(label.method), label.order, label.position.line,
                                      label.position.step, label.part, label.parts, label.stamp)));
    ByteBuffer bytes;
    for (const StoredBucket& bucket : share.buckets) {
        bytes.append(&bucket.head, sizeof(BucketHead));
    }
    frames.write(bytes.bytes());
    frames.write(bytes_of(share.tally));
    for (const StoredBucket& bucket : share.buckets) {
        bytes.resize(0);
        store.read(bucket, bytes);
        frames.write(bytes.bytes());
    }
    frames.commit();
}

PartReader::PartReader(const std::filesystem::path& path) : frames_(path) {
    std::istringstream words{std::string(text_of(frames_.read()))};
    words.imbue(std::locale::classic());
    std::string first_word;
    std::string method;
    int format = 0;
    if (words >> first_word >> format && first_word == signature && format != checkpoint_format) {
        throw InputError(
            fmt::format("{} is a checkpoint of format {}, and this release reads format {}",
                        path.string(), format, checkpoint_format));
    }
    words >> method >> label_.order >> label_.position.line >> label_.position.step >>
        label_.part >> label_.parts >> label_.stamp;
    if (!words || first_word != signature) {
        throw DamagedCheckpoint(fmt::format("{} is no checkpoint", path.filename().string()));
    }
    label_.method = parse_method(method);
}

void PartReader::read_share(int rank, int ranks, Store& store, Share& share) {
    const std::vector<BucketHead> heads = values_of<BucketHead>(frames_.read());
    const std::string_view tally = text_of(frames_.read());
    if (label_.part % ranks == rank) {
        share.tally += tally;
    }
    // With as many ranks as parts, each reads its own part alone.
    const std::size_t stride = label_.parts == ranks ? 0 : 1;
    for (std::size_t index = 0; index < heads.size(); ++index) {
        if (std::cmp_not_equal((label_.part + index * stride) % ranks, rank)) {
            frames_.skip();
            continue;
        }
        const std::span<const std::byte> bytes = frames_.read();
        if (bytes.size() != heads[index].size) {
            throw DamagedCheckpoint("a bucket is not of the size that its head gives");
        }
        share.buckets.push_back(store.put(heads[index], bytes.data()));
    }
}

}  // namespace percseries::sweep
