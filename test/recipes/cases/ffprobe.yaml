all: {given: {video: in.mp4}, setup: ffmpeg -f lavfi -i testsrc=d=2:s=64x48:r=5 in.mp4}
Show a video's codecs and details: {out: 'Video: h264'}
Show how long a video or song is: {lines: '2.000000'}
Show a video's resolution: {lines: 64x48}
Describe a media file as JSON: {out: '"codec_name": "h264"'}
