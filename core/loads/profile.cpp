#include "core/loads/profile.h"

#include "core/loads/exponential.h"

namespace bondline {

std::shared_ptr<const Profile> makeProfile(const Load& load) {
    return std::make_shared<ExponentialProfile>(load.length, static_cast<int>(load.power));
}

} // namespace bondline
