name: docker
recipes:
  - name: List the running containers
    also: [which docker containers are up, show containers with their ports, what is running in docker, container ids and names]
    run: docker ps
  - name: Open a shell in a running container
    also: [get inside a container, exec bash in docker, log in to a container, ssh into docker]
    run: docker exec -i -t {container} {shell}
    ask: {shell: {default: sh}}
  - name: Follow a container's logs
    also: [see the output of a container, tail docker logs, why did my container crash, watch container messages]
    run: docker logs -f --tail {lines} {container}
    ask: {lines: {default: '100'}}
  - name: Start a container in the background
    also: [run a docker image with a published port, launch a detached container, map a container port to the host, run nginx or postgres in docker]
    run: docker run -d --name {name} -p {port}:{container-port} {image-name}
  - name: Build an image from a Dockerfile
    also: [create a docker image, build and tag a container image, containerise my app, docker build this folder]
    run: docker build -t {image-name} {folder}
    ask: {folder: {default: .}}
  - name: List all containers, stopped ones too
    also: [show exited containers, every docker container, find an old container, container is not in the list]
    run: docker ps -a
  - name: Try an image in a throwaway container
    also: [interactive temporary container, run a shell in a docker image, remove the container on exit, explore an image]
    run: docker run --rm -i -t {image-name} {shell}
    ask: {shell: {default: sh}}
  - name: Run a container with a folder shared
    also: [mount a volume in docker, bind a host directory into a container, persist container data, give a container my files]
    run: docker run --rm -v {folder}:{remote-folder} {image-name}
    ask: {remote-folder: {type: text}}
    description: Give the folder as an absolute path
  - name: Stop a container
    also: [shut down a docker container, halt a running container, end a container gracefully, turn off a container]
    run: docker stop {container}
  - name: Restart a container
    also: [bounce a docker container, stop and start a container, reboot a container, start an exited container again]
    run: docker restart {container}
  - name: Delete a container
    also: [remove a docker container, container name is already in use, get rid of a stopped container, discard a container]
    run: docker rm {container}
    danger: Deletes the container and the files written inside it
  - name: List the Docker images
    also: [which images have i downloaded, local container images with sizes, show image tags, pulled images]
    run: docker images
  - name: Download a Docker image
    also: [pull from docker hub, get the latest container image, update an image, fetch from a registry]
    run: docker pull {image-name}
  - name: Upload a Docker image
    also: [push to a container registry, publish an image on docker hub, share my image, send an image to the registry]
    run: docker push {image-name}
  - name: Delete a Docker image
    also: [remove a container image, get rid of an old image, untag an image, rmi]
    run: docker rmi {image-name}
    danger: Deletes the image
  - name: Free the space that Docker uses
    also: [clean up docker, prune unused containers and images, docker is filling my disk, remove dangling images]
    run: docker system prune
    danger: Deletes stopped containers, unused networks, dangling images and the build cache
  - name: Copy a file out of a container
    also: [get a file from docker to the host, extract data from a container, docker cp, save a container's file]
    run: docker cp {container}:{remote-file} {folder}
    ask: {remote-file: {type: text}, folder: {default: .}}
  - name: Show a container's configuration
    also: [inspect a container, find a container's ip address, see mounts and environment in docker, container details as json]
    run: docker inspect {container}
  - name: Show the CPU and memory use of containers
    also: [docker resource usage, which container is busy, live container statistics, top for docker]
    run: docker stats
  - name: Start the services of a Compose file
    also: [docker compose up, bring up a stack, run docker-compose.yml, start all my containers]
    run: docker compose up -d
  - name: Stop the services of a Compose file
    also: [docker compose down, tear down a stack, shut down all project containers, remove compose containers]
    run: docker compose down
    danger: Removes the project's containers and networks
